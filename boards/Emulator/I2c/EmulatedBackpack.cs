using System.Device.I2c;
using NanoLcd.I2c;

namespace NanoLcd.Emulator;

/// <summary>An I2C bus, clocked bit by bit, with the module behind an expander or on its controller's own port.</summary>
public sealed class EmulatedBackpack : IClockSource
{
    private const long BlockedNanoseconds = 1_000_000_000;

    private readonly EmulatedModule _module;
    private readonly Cable _cable;
    private readonly VirtualClock _clock;
    private readonly Adapter _adapter;

    internal EmulatedBackpack(EmulatedModule module, Cable cable, VirtualClock clock, BusKind bus, BackpackMap map, int kilohertz)
    {
        _module = module;
        _cable = cable;
        _clock = clock;
        Adapter.FitController(bus, module);
        _adapter = Adapter.For(bus, module, cable, map);
        Address = _adapter.UsualAddress;
        Map = map;
        Lines = new I2cLines(clock, kilohertz);
        Light = bus == BusKind.Aip31068 ? RgbBacklight.Grove : RgbBacklight.None;
        cable.Wired = _adapter.Wired;
        cable.PowerChanged += _adapter.PowerUp;
        module.PowerOff();
        _adapter.PowerUp();
    }

    /// <summary>The address that it answers at. At first it is 0x27 for a PCF8574, 0x20 for an MCP23008, and else 0x3E.</summary>
    public int Address { get; set; }

    /// <summary>How an expander's port is wired.</summary>
    public BackpackMap Map { get; }

    /// <summary>The speed of the bus.</summary>
    public int Kilohertz => Lines.Kilohertz;

    /// <summary>The chip that colours the backlight. At first an AiP31068 has Grove's.</summary>
    public RgbBacklight Light
    {
        get => _module.Light?.Kind ?? RgbBacklight.None;
        set => _module.Light = value == RgbBacklight.None ? null : new RgbChip(value);
    }

    /// <summary>Transfers so far, acknowledged or not.</summary>
    public long Transfers { get; private set; }

    /// <summary>Bytes on the bus so far, each transfer's address included.</summary>
    public long Bytes { get; private set; }

    /// <summary>The other chips on the bus, by address. They keep their power when the module is unplugged.</summary>
    public IDictionary<int, I2cNeighbour> Neighbours { get; } = new Dictionary<int, I2cNeighbour>();

    /// <summary>Whether something holds the bus low. Each transfer then blocks for a second and fails, as on the ESP32.</summary>
    public bool IsBusHeld { get; set; }

    Clock IClockSource.Clock => _clock;

    internal I2cLines Lines { get; }

    /// <summary>Opens a device on the bus. If no chip is at that address, its transfers throw <see cref="IOException"/>.</summary>
    public I2cDevice Open(int address) => new Device(this, address);

    private void Write(int address, ReadOnlySpan<byte> bytes)
    {
        Adapter? chip = Start(address, reads: false);
        foreach (byte value in bytes)
        {
            ClockByte(value, chip);
            chip?.Take(value);
        }

        Lines.Stop();
        if (chip == null)
        {
            Neighbours[address].Written.Add((_clock.Nanoseconds, bytes.ToArray()));
            Neighbours[address].Write(bytes);
        }
    }

    private void Read(int address, Span<byte> bytes)
    {
        Adapter? chip = Start(address, reads: true);
        if (chip == null)
        {
            Neighbours[address].Reads++;
            Neighbours[address].Read(bytes);
        }

        for (int i = 0; i < bytes.Length; i++)
        {
            bytes[i] = chip == null ? bytes[i] : (byte)chip.Give();
            ClockByte(bytes[i], chip, endsRead: i == bytes.Length - 1);
        }

        Lines.Stop();
    }

    // Gives the module's chip at the address, or null for a neighbour.
    private Adapter? Start(int address, bool reads)
    {
        Transfers++;
        _clock.Spend(1);
        if (IsBusHeld)
        {
            _clock.AdvanceTo(_clock.Nanoseconds + BlockedNanoseconds);
            throw new IOException("The bus is held low.");
        }

        bool isNeighbour = Neighbours.ContainsKey(address);
        Adapter? chip = isNeighbour ? null : address == Address ? _adapter : address == _module.Light?.UsualAddress ? _module.Light : null;
        Lines.Start();
        ClockByte((address << 1) | (reads ? 1 : 0), chip, isHeard: isNeighbour || chip is { Acknowledges: true });
        chip?.Begin(reads);
        return chip;
    }

    // Eight bits and the acknowledge. The module's chips need their power for it.
    private void ClockByte(int value, Adapter? chip, bool isHeard = true, bool endsRead = false)
    {
        Bytes++;
        Lines.Byte(value);
        isHeard &= chip == null || _cable.IsPlugged;
        Lines.Bit(!isHeard || endsRead);
        if (!isHeard || (chip != null && !_cable.IsPlugged))
        {
            Lines.Stop();
            throw new IOException("No acknowledge.");
        }
    }

    private sealed class Device(EmulatedBackpack backpack, int address) : I2cDevice
    {
        public override I2cConnectionSettings ConnectionSettings { get; } = new(1, address);

        public override void Write(ReadOnlySpan<byte> buffer) => backpack.Write(address, buffer);

        public override void Read(Span<byte> buffer) => backpack.Read(address, buffer);

        public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
        {
            Write(writeBuffer);
            Read(readBuffer);
        }
    }
}
