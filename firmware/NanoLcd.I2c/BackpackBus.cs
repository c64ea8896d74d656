using System;

namespace NanoLcd.I2c
{
    /// <summary>A module behind a PCF8574 backpack. A run of characters is one transfer. It is also the base for other port expanders.</summary>
    /// <remarks>
    /// Each byte of a transfer sets all eight lines, and takes nine clocks. A nibble is two bytes, E high and E low. The bytes
    /// themselves are the wait: where they pass too quickly for the controller, idle ones are put in.
    /// </remarks>
    public class BackpackBus : LcdBus
    {
        /// <summary>In place of an address: look for the backpack.</summary>
        public const int AnyAddress = -1;

        // An address and a row of 40 at five bytes each, two bytes that set RS, and a register's number.
        private const int BufferSize = 208;

        // Waits longer than this many idle bytes are spent off the bus, between transfers.
        private const int MostIdleBytes = 4;

        private readonly Prober _prober;
        private readonly BackpackSearch? _search;
        private readonly BackpackMap _map;
        private readonly int _byteNanoseconds;
        private readonly byte[] _nibbles = new byte[16];
        private readonly byte[] _buffer = new byte[BufferSize];
        private I2cChip _chip;
        private Pacer _pacer = null!;
        private int _powerOnMilliseconds;
        private int _start;
        private int _count;
        private int _idleBytes;
        private bool _readsIdle;
        private int _waitMicroseconds;
        private int _light;

        /// <summary>Describes a backpack on one of the board's I2C buses, whose pins must already be mapped. Nothing is sent yet.</summary>
        /// <param name="busId">The bus, from 1.</param>
        /// <param name="address">The address, or <see cref="AnyAddress"/>.</param>
        /// <param name="map">The backpack's wiring; <see cref="BackpackMap.Common"/> if left out.</param>
        /// <param name="kilohertz">100, which the PCF8574 is rated for, or 400. All devices on a bus share one speed.</param>
        /// <param name="clock">The clock to run on, if not the system's.</param>
        public BackpackBus(int busId, int address = AnyAddress, BackpackMap? map = null, int kilohertz = 100, Clock? clock = null)
            : this(I2cTransfers.OpenerOf(busId, kilohertz), address, map, kilohertz, clock)
        {
        }

        /// <summary>Describes a backpack on devices that the caller opens. Nothing is sent yet.</summary>
        /// <param name="open">Opens the device at an address.</param>
        /// <param name="address">The address, or <see cref="AnyAddress"/>.</param>
        /// <param name="map">The backpack's wiring; <see cref="BackpackMap.Common"/> if left out.</param>
        /// <param name="kilohertz">The speed of the bus, 100 or 400.</param>
        /// <param name="clock">The clock to run on, if not the system's.</param>
        public BackpackBus(I2cOpener open, int address = AnyAddress, BackpackMap? map = null, int kilohertz = 100, Clock? clock = null)
            : base(clock ?? Clock.For(open?.Target), (map ?? BackpackMap.Common).Wired)
        {
            ArgumentNullException.ThrowIfNull(open, nameof(open));
            if (address != AnyAddress)
            {
                I2cChip.RequireAddress(address);
            }

            _chip = new I2cChip(open, address);
            _map = map ?? BackpackMap.Common;
            _prober = new Prober(Clock);
            _search = address == AnyAddress ? new BackpackSearch(open, _map, Clock, _prober) : null;
            _byteNanoseconds = I2cChip.ByteTimeAt(kilohertz);
            _light = LightBits(true);
            for (int nibble = 0; nibble < 16; nibble++)
            {
                _nibbles[nibble] = (byte)_map.ToPort((LcdPins)(nibble << 4));
            }
        }

        /// <summary>The address in use, or <see cref="AnyAddress"/> while none has been found.</summary>
        public int Address => _chip.Address;

        /// <inheritdoc/>
        public override int StatusLatencyMicroseconds => 4 * _byteNanoseconds / 1000;

        /// <inheritdoc/>
        public override string? Doubt => !IsSearching || Address == AnyAddress
            ? null
            : "The chip at " + _chip.Name() + " does not answer as a display, and may be something else. If it is the backpack, " +
                (_chip.IsBlind ? "give its address." : "check the module's power, E, R/W and the data lines.");

        private protected I2cChip Chip => _chip;

        /// <summary>The port with nothing high but what the backlight needs.</summary>
        private protected int RestingPort => _light;

        // Once a display has answered, it is only looked for where it was: a search while it is unplugged could settle on another chip.
        private bool IsSearching => _search != null && !_search.IsOver;

        /// <inheritdoc/>
        public override void Open(ModuleTiming timing)
        {
            ArgumentNullException.ThrowIfNull(timing, nameof(timing));

            _powerOnMilliseconds = timing.PowerOnMilliseconds;
            LookAgain();

            // The expander starts with every line high. E goes low alone, so that RS and R/W keep their hold time.
            int port = TakeChip();
            _count = _start;
            Add((port | _nibbles[15]) & ~(_map.EnableMask | _map.Enable2Mask));
            Add(_light);
            Transfer();

            // A byte is latched two port writes after the one before ends, and a read begins after one.
            int idle = (((timing.DataMicroseconds * 1000) + _byteNanoseconds - 1) / _byteNanoseconds) - 2;
            _idleBytes = idle is > 0 and <= MostIdleBytes ? idle : 0;
            _readsIdle = idle >= 0;
            _waitMicroseconds = idle > MostIdleBytes ? timing.DataMicroseconds : 0;
            _pacer ??= new Pacer(Clock);
            _pacer.WaitForPowerOn(timing.PowerOnMilliseconds);
        }

        /// <inheritdoc/>
        public override bool LookAgain()
        {
            if (!IsSearching)
            {
                return false;
            }

            I2cChip before = _chip;
            _chip = _search!.Run(_powerOnMilliseconds, _light);
            AllowReading(!_chip.IsBlind);
            return _chip != before;
        }

        /// <inheritdoc/>
        public override void Strobe(int controller, int value)
        {
            int port = _light | _nibbles[value >> 4 & 15];
            Add(_light);
            AwaitExecution(_light, 2);
            Add(port | EnableOf(controller));
            Add(port);
            Transfer();
        }

        /// <inheritdoc/>
        public override void Write(int controller, int instruction, byte[] data, int offset, int count)
        {
            // RS gets a byte to itself before E rises. That byte, and the transfer's address, count towards the wait.
            int enable = EnableOf(controller);
            if (instruction != NoInstruction)
            {
                Add(_light);
                AddByte(_light, enable, instruction, 2);
            }

            int ram = _light | _map.RegisterSelectMask;
            for (int i = 0; i < count; i++)
            {
                if (i == 0)
                {
                    Add(ram);
                }

                AddByte(ram, enable, data[offset + i], i == 0 ? 1 : 0);
            }

            Transfer();
        }

        /// <inheritdoc/>
        public override int ReadStatus(int controller)
        {
            int port = _light | _map.ReadWriteMask | _nibbles[15];
            Add(port);
            int status = ReadByte(port, EnableOf(controller));
            Transfer();
            return status;
        }

        /// <inheritdoc/>
        public override void Read(int controller, byte[] data, int offset, int count)
        {
            int port = _light | _map.ReadWriteMask | _map.RegisterSelectMask | _nibbles[15];
            Add(port);
            for (int i = 0; i < count; i++)
            {
                AwaitExecution(port, _readsIdle ? -1 : 0);
                data[offset + i] = (byte)ReadByte(port, EnableOf(controller));
            }

            Transfer();
        }

        /// <inheritdoc/>
        public override void Wait(int microseconds) => _pacer.Wait(microseconds);

        /// <inheritdoc/>
        public override void SetBacklight(bool lit)
        {
            if (LightBits(lit) != _light)
            {
                _light = LightBits(lit);
                Add(_light);
                Transfer();
            }
        }

        /// <inheritdoc/>
        public override LcdPins Sense(LcdPins low, LcdPins enable)
        {
            int port = _light | _map.ToPort(Wired & ~(LcdPins.E | LcdPins.E2 | low));
            Add(port);
            AwaitExecution(port, 0);
            Add(port | _map.ToPort(enable));
            Transfer();
            LcdPins high = _map.ToPins(_chip.Read());
            Add(port);
            Transfer();
            return Wired & ~high;
        }

        /// <inheritdoc/>
        protected override void Dispose(bool disposing)
        {
            _chip.Close();
            _search?.Close();
            base.Dispose(disposing);
        }

        /// <summary>Makes the first contact at each start-up, and gives what the port holds.</summary>
        private protected virtual int TakeChip()
        {
            // A blind chip is written to instead, and gives what was written.
            byte[] port = { 0xFF };
            return _prober.Reaches(_chip, port) ? port[0] : throw _chip.NoAcknowledge();
        }

        /// <summary>Has each transfer begin with the number of the port's register.</summary>
        private protected void WriteThrough(int register)
        {
            _buffer[0] = (byte)register;
            _count = _start = 1;
        }

        private int EnableOf(int controller) => controller == 0 ? _map.EnableMask : _map.Enable2Mask;

        private int LightBits(bool on) => on != _map.BacklightActiveLow ? _map.BacklightMask : 0;

        private void AddByte(int port, int enable, int value, int bytesPassed)
        {
            if (_idleBytes + _waitMicroseconds != 0)
            {
                AwaitExecution(port, bytesPassed);
            }

            byte[] buffer = _buffer;
            int count = _count;
            int upper = port | _nibbles[value >> 4];
            int lower = port | _nibbles[value & 15];
            buffer[count] = (byte)(upper | enable);
            buffer[count + 1] = (byte)upper;
            buffer[count + 2] = (byte)(lower | enable);
            buffer[count + 3] = (byte)lower;
            _count = count + 4;
            if (_count + 4 + _idleBytes > BufferSize)
            {
                Transfer();
            }
        }

        private void AwaitExecution(int port, int bytesPassed)
        {
            if (_waitMicroseconds != 0)
            {
                Transfer();
                Wait(_waitMicroseconds);
            }

            for (int i = bytesPassed; i < _idleBytes; i++)
            {
                Add(port);
            }
        }

        // Leaves the last fall of E in the buffer, to go out with whatever follows.
        private int ReadByte(int port, int enable)
        {
            int value = 0;
            for (int half = 0; half < 2; half++)
            {
                Add(port | enable);
                Transfer();
                int lines = _chip.Read() & _nibbles[15];
                int nibble = 0;
                while (_nibbles[nibble] != lines)
                {
                    nibble++;
                }

                value = (value << 4) | nibble;
                Add(port);
            }

            return value;
        }

        private void Add(int port) => _buffer[_count++] = (byte)port;

        private void Transfer()
        {
            int count = _count;
            _count = _start;
            if (count > _start)
            {
                _chip.Write(_buffer, count);
            }
        }
    }
}
