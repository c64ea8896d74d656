using System.Device.I2c;
using NanoLcd.I2c;

namespace NanoLcd.Emulator;

/// <summary>A PCF8574 on an I2C bus, clocked bit by bit, with the module on its port.</summary>
public sealed class EmulatedBackpack : IClockSource
{
    private const long BlockedNanoseconds = 1_000_000_000;

    private readonly EmulatedModule _module;
    private readonly Cable _cable;
    private readonly VirtualClock _clock;
    private int _port;

    internal EmulatedBackpack(EmulatedModule module, Cable cable, VirtualClock clock, BackpackMap map, int kilohertz)
    {
        _module = module;
        _cable = cable;
        _clock = clock;
        Map = map;
        Kilohertz = kilohertz;
        cable.Wired = map.Wired;
        cable.PowerChanged += PowerUp;
        module.PowerOff();
        PowerUp();
    }

    /// <summary>The address that it answers at: 0x27 at first.</summary>
    public int Address { get; set; } = 0x27;

    /// <summary>How its port is wired.</summary>
    public BackpackMap Map { get; }

    /// <summary>The speed of the bus.</summary>
    public int Kilohertz { get; }

    /// <summary>Transfers so far, acknowledged or not.</summary>
    public long Transfers { get; private set; }

    /// <summary>Bytes on the bus so far, each transfer's address included.</summary>
    public long Bytes { get; private set; }

    /// <summary>The other chips on the bus, by address. They keep their power when the module is unplugged.</summary>
    public IDictionary<int, I2cNeighbour> Neighbours { get; } = new Dictionary<int, I2cNeighbour>();

    /// <summary>Whether something holds the bus low. Each transfer then blocks for a second and fails, as on the ESP32.</summary>
    public bool IsBusHeld { get; set; }

    Clock IClockSource.Clock => _clock;

    /// <summary>Opens a device on the bus. If the backpack is not at that address, its transfers throw <see cref="IOException"/>.</summary>
    public I2cDevice Open(int address) => new Device(this, address);

    // Makes the start of a transfer, and the whole of its clocks if it is a neighbour's.
    private I2cNeighbour? Start(int address, bool read, int length)
    {
        Transfers++;
        _clock.Spend(1);
        if (IsBusHeld)
        {
            _clock.AdvanceTo(_clock.Nanoseconds + BlockedNanoseconds);
            throw new IOException("The bus is held low.");
        }

        if (Neighbours.TryGetValue(address, out I2cNeighbour? neighbour))
        {
            Bytes += 1 + length;
            _clock.AdvanceTo(_clock.Nanoseconds + ((2 + (9L * (1 + length))) * 1_000_000 / Kilohertz));
            return neighbour;
        }

        Tick();
        if (ClockIn((address << 1) | (read ? 1 : 0)) >> 1 != Address)
        {
            Refuse();
        }

        return null;
    }

    // Eight bits, the highest first, and the acknowledge.
    private int ClockIn(int value)
    {
        Bytes++;
        int register = 0;
        bool powered = true;
        for (int bit = 7; bit >= 0; bit--)
        {
            Tick();
            register = (register << 1) | (value >> bit & 1);
            powered &= _cable.IsPlugged;
        }

        Tick();
        if (!powered || !_cable.IsPlugged)
        {
            Refuse();
        }

        return register;
    }

    private void Refuse()
    {
        Tick();
        throw new IOException("No acknowledge.");
    }

    private void Tick() => _clock.AdvanceTo(_clock.Nanoseconds + (1_000_000 / Kilohertz));

    private void PowerUp() => SetPort(0xFF, byHost: false);

    // A high output is only a weak pull-up, so the module can pull it low.
    private void SetPort(int port, bool byHost = true)
    {
        LcdPins high = Map.ToPins(port);
        _module.BacklightSwitchedOn = Map.BacklightMask == 0 || (port & Map.BacklightMask) != 0 != Map.BacklightActiveLow;
        _port = port;
        _cable.Drive(high, ~high, isStrobe: byHost);
    }

    private sealed class Device(EmulatedBackpack backpack, int address) : I2cDevice
    {
        public override I2cConnectionSettings ConnectionSettings { get; } = new(1, address);

        public override void Write(ReadOnlySpan<byte> buffer)
        {
            if (backpack.Start(address, read: false, buffer.Length) is I2cNeighbour neighbour)
            {
                neighbour.Written.Add((backpack._clock.Nanoseconds, buffer.ToArray()));
                neighbour.Write(buffer);
                return;
            }

            foreach (byte value in buffer)
            {
                backpack.SetPort(backpack.ClockIn(value));
            }

            backpack.Tick();
        }

        public override void Read(Span<byte> buffer)
        {
            if (backpack.Start(address, read: true, buffer.Length) is I2cNeighbour neighbour)
            {
                neighbour.Reads++;
                neighbour.Read(buffer);
                return;
            }

            int lines = backpack.Map.ToPort(backpack.Map.Wired);
            for (int i = 0; i < buffer.Length; i++)
            {
                buffer[i] = (byte)backpack.ClockIn(backpack.Map.ToPort(backpack._cable.Sample()) | (backpack._port & ~lines));
            }

            backpack.Tick();
        }

        public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
        {
            Write(writeBuffer);
            Read(readBuffer);
        }
    }
}
