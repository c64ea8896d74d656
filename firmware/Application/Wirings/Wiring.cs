using System;
using System.Collections;
using System.Device.Gpio;
using System.Threading;
using NanoLcd.Gpio;
using NanoLcd.I2c;

namespace NanoLcd.Esp32
{
    /// <summary>What is wired to which pin. Each pin is checked against the chip's rules as it is named; -1 is a pin that is not wired.</summary>
    internal sealed class Wiring
    {
        private readonly ArrayList _refusals = new();
        private ArrayList _warnings = new();
        private long _taken;

        public Wiring(Chip chip) => Chip = chip;

        /// <summary>On this thread a refused pin is left out and noted in <see cref="Refusals"/>, and does not throw.</summary>
        public static Thread? LenientThread { get; set; }

        public Chip Chip { get; }

        /// <summary>Whether its pins are a board's usual ones, and not named by its user.</summary>
        public bool IsUsual { get; private set; }

        public int RegisterSelect { get; private set; } = -1;

        public int Enable { get; private set; } = -1;

        public int ReadWrite { get; private set; } = -1;

        public int Enable2 { get; private set; } = -1;

        /// <summary>The data pins of a parallel bus, or null with a backpack.</summary>
        public int[]? Data { get; private set; }

        public int Sda { get; private set; } = -1;

        public int Scl { get; private set; } = -1;

        public int Address { get; private set; }

        public BackpackMap? Map { get; private set; }

        public bool IsI2c => Data == null && Sda >= 0;

        public I2cAdapter Adapter { get; private set; }

        public RgbBacklight Light { get; private set; }

        public bool Boosts { get; private set; }

        /// <summary>The pins of a parallel bus's third and fourth enable lines, or null.</summary>
        public int[]? MoreEnables { get; private set; }

        /// <summary>The pins of all its enable lines.</summary>
        public int[] EnablePins => MoreEnables != null ? new[] { Enable, Enable2, MoreEnables[0], MoreEnables[1] } : Enable2 >= 0 ? new[] { Enable, Enable2 } : new[] { Enable };

        /// <summary>How many controllers the bus can reach. With no bus named, that is not this wiring's business.</summary>
        public int Enables => Data != null ? EnablePins.Length : !IsI2c ? int.MaxValue : Map != null && Map.HasSecondEnable ? 2 : 1;

        public int Backlight { get; private set; } = -1;

        /// <summary>Next, previous, select and back, or null with no buttons.</summary>
        public int[]? Buttons { get; private set; }

        /// <summary>A, B and the switch of a rotary encoder, or null with none.</summary>
        public int[]? Encoder { get; private set; }

        public int Tx { get; private set; } = -1;

        public int Rx { get; private set; } = -1;

        public bool RxHasPullUp => PinRules.Refusal(Chip, Rx, onlyReads: false) == null;

        public IEnumerable Warnings => _warnings;

        public IEnumerable Refusals => _refusals;

        /// <summary>The first refusal of one of the display's own pins, or null.</summary>
        public string? BusRefusal { get; private set; }

        /// <summary>Begins one of the shipped wirings.</summary>
        public static Wiring Usual(Chip chip)
        {
            const string NoPins = "this chip is not known, so no pin is opened until a setup bus line names the display's";
            return new Wiring(chip) { IsUsual = true, BusRefusal = chip == Chip.Other ? NoPins : null };
        }

        public Wiring WithParallelBus(int registerSelect, int enable, int[] data, int readWrite = -1, int enable2 = -1)
        {
            int refused = _refusals.Count;
            ReleaseBus();
            RegisterSelect = Claim(registerSelect, "RS");
            Enable = Claim(enable, "E");
            ReadWrite = Claim(readWrite, "R/W");
            Enable2 = Claim(enable2, "E2");
            Data = data;
            for (int i = 0; i < data.Length; i++)
            {
                Claim(data[i], "D" + (8 - data.Length + i));
            }

            return NoteBusRefusal(refused);
        }

        public Wiring WithBackpack(int sda, int scl, int address = BackpackBus.AnyAddress, BackpackMap? map = null)
        {
            int refused = _refusals.Count;
            ReleaseBus();
            Sda = Claim(sda, "SDA");
            Scl = Claim(scl, "SCL");
            Address = address;
            Map = map;
            return NoteBusRefusal(refused);
        }

        /// <summary>Adds the third and fourth enable lines of an 80x4 to a parallel bus that has two.</summary>
        public Wiring WithMoreEnables(int enable3, int enable4)
        {
            int refused = _refusals.Count;
            MoreEnables = new[] { Claim(enable3, "E3"), Claim(enable4, "E4") };
            return BusRefusal == null ? NoteBusRefusal(refused) : this;
        }

        public Wiring WithMcp23008(int sda, int scl, int address = Mcp23008Bus.UsualAddress, BackpackMap? map = null)
        {
            WithBackpack(sda, scl, address, map).Adapter = I2cAdapter.Mcp23008;
            return this;
        }

        public Wiring WithAip31068(int sda, int scl, RgbBacklight light = RgbBacklight.Grove, int address = ControlByteBus.UsualAddress)
        {
            WithBackpack(sda, scl, address).Adapter = I2cAdapter.Aip31068;
            Light = light;
            return this;
        }

        public Wiring WithSt7032(int sda, int scl, bool boosts = true, int address = ControlByteBus.UsualAddress)
        {
            WithBackpack(sda, scl, address).Adapter = I2cAdapter.St7032;
            Boosts = boosts;
            return this;
        }

        /// <summary>Adds a PWM output to the backlight's transistor.</summary>
        public Wiring WithBacklight(int pin)
        {
            Release(Backlight);
            Backlight = Claim(pin, "the backlight");
            return this;
        }

        public Wiring WithButtons(int next, int previous = -1, int select = -1, int back = -1)
        {
            ReleaseKeys();
            Buttons = new[]
            {
                Claim(next, "the next button"), Claim(previous, "the previous button"), Claim(select, "the select button"), Claim(back, "the back button"),
            };
            return this;
        }

        /// <summary>Adds a rotary encoder, which takes the place of any buttons.</summary>
        public Wiring WithEncoder(int a, int b, int pushSwitch = -1)
        {
            ReleaseKeys();
            Encoder = new[] { Claim(a, "the encoder's A"), Claim(b, "the encoder's B"), Claim(pushSwitch, "the encoder's switch") };
            return this;
        }

        /// <summary>Adds the serial feed, on a second UART because the first belongs to the debugger.</summary>
        public Wiring WithFeed(int tx, int rx)
        {
            Release(Tx, Rx);
            Tx = Claim(tx, "the feed's TX");
            Rx = Claim(rx, "the feed's RX", onlyReads: true);
            return this;
        }

        /// <summary>Makes the parallel bus. Only for a wiring that has <see cref="Data"/>.</summary>
        public ParallelBus CreateParallelBus(GpioController gpio, Clock clock) => new(gpio, RegisterSelect, EnablePins, Data!, ReadWrite, clock: clock);

        /// <summary>Makes the I2C bus, on the board's first.</summary>
        public LcdBus CreateI2cBus(Clock clock) => Adapter switch
        {
            I2cAdapter.Mcp23008 => new Mcp23008Bus(1, Address, Map, clock: clock),
            I2cAdapter.Aip31068 => new Aip31068Bus(1, Light, Address, clock: clock),
            I2cAdapter.St7032 => new St7032Bus(1, Address, Boosts, clock: clock),
            _ => new BackpackBus(1, Address, Map, clock: clock),
        };

        /// <summary>Gives a wiring that can be changed without changing this one.</summary>
        public Wiring Copy()
        {
            var copy = (Wiring)MemberwiseClone();
            copy._warnings = (ArrayList)_warnings.Clone();
            return copy;
        }

        /// <summary>Takes over another wiring's bus, which has been checked already, before any other pin is named.</summary>
        public void TakeBusOf(Wiring other)
        {
            if (other.BusRefusal == null && other.Data != null)
            {
                WithParallelBus(other.RegisterSelect, other.Enable, other.Data, other.ReadWrite, other.Enable2);
                if (other.MoreEnables is int[] more)
                {
                    WithMoreEnables(more[0], more[1]);
                }
            }
            else if (other.BusRefusal == null)
            {
                WithBackpack(other.Sda, other.Scl, other.Address, other.Map);
                Adapter = other.Adapter;
                Light = other.Light;
                Boosts = other.Boosts;
            }

            BusRefusal = other.BusRefusal;
        }

        public void TakeKeysOf(Wiring other)
        {
            if (other.Encoder is int[] contacts)
            {
                WithEncoder(contacts[0], contacts[1], contacts[2]);
            }
            else if (other.Buttons is int[] pins)
            {
                WithButtons(pins[0], pins[1], pins[2], pins[3]);
            }
        }

        public void Warn(string warning) => _warnings.Add(warning);

        private void ReleaseBus()
        {
            Release(RegisterSelect, Enable, ReadWrite, Enable2, Sda, Scl);
            Release(Data);
            RegisterSelect = Enable = ReadWrite = Enable2 = Sda = Scl = -1;
            Release(MoreEnables);
            Data = MoreEnables = null;
            Adapter = I2cAdapter.Pcf8574;
        }

        private void ReleaseKeys()
        {
            Release(Buttons);
            Release(Encoder);
            Buttons = Encoder = null;
        }

        private void Release(params int[]? pins)
        {
            for (int i = 0; pins != null && i < pins.Length; i++)
            {
                _taken &= pins[i] < 0 ? -1 : ~(1L << pins[i]);
            }
        }

        private Wiring NoteBusRefusal(int before)
        {
            BusRefusal = _refusals.Count > before ? (string?)_refusals[before] : null;
            return this;
        }

        private int Claim(int pin, string role, bool onlyReads = false)
        {
            if (pin == -1)
            {
                return pin;
            }

            string? refusal = PinRules.Refusal(Chip, pin, onlyReads) ?? ((_taken >> pin & 1) != 0 ? "it is used twice" : null);
            if (refusal != null)
            {
                string message = "GPIO " + pin + " cannot be " + role + ": " + refusal + ".";
                if (LenientThread != Thread.CurrentThread)
                {
                    throw new ArgumentException(message);
                }

                _refusals.Add(message);
                return -1;
            }

            if (PinRules.IsStrapping(Chip, pin))
            {
                _warnings.Add("GPIO " + pin + " (" + role + ") is a strapping pin: its level at reset decides how the chip boots.");
            }

            _taken |= 1L << pin;
            return pin;
        }
    }
}
