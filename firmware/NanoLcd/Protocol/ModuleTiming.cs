using System;

namespace NanoLcd
{
    /// <summary>The times that a module needs, from its data sheet, at the slowest oscillator that it may have.</summary>
    public sealed class ModuleTiming
    {
        private const int SlowestInDataSheets = 190;

        // Execution times in thousandths of an oscillator clock: microseconds times the kilohertz that they are stated at.
        private int _instruction;
        private int _data;
        private int _clear;

        private ModuleTiming(string name, int cycle, int high, int addressSetup, int dataSetup, int readDelay)
        {
            Name = name;
            EnableCycleNanoseconds = cycle;
            EnableHighNanoseconds = high;
            AddressSetupNanoseconds = addressSetup;
            DataSetupNanoseconds = dataSetup;
            ReadDelayNanoseconds = readDelay;
        }

        /// <summary>The strictest figure of every LCD's profile: safe for all of them.</summary>
        public static ModuleTiming Any => new ModuleTiming("any", 1400, 450, 140, 195, 360) { AddressHoldNanoseconds = 20 }.Ks0070();

        /// <summary>EDM1602-19, with a KS0070B.</summary>
        public static ModuleTiming Edm160219 => new ModuleTiming("edm1602-19", 1000, 450, 140, 195, 320).Ks0070();

        /// <summary>C1602A, with an SPLC780D.</summary>
        public static ModuleTiming C1602A => new ModuleTiming("c1602a", 500, 230, 40, 80, 120).Stated(38, 38, 1520, 270);

        /// <summary>LCM1602B.</summary>
        public static ModuleTiming Lcm1602B => new ModuleTiming("lcm1602b", 400, 150, 30, 40, 100).Stated(38, 38, 1520, 270);

        /// <summary>Densitron's modules, with an HD44780.</summary>
        public static ModuleTiming Densitron => new ModuleTiming("densitron", 1000, 450, 140, 195, 320).Stated(40, 40, 1640, 250);

        /// <summary>DEM 16217, with a KS0070B, at 5 V.</summary>
        public static ModuleTiming Dem16217 => new ModuleTiming("dem16217", 500, 220, 40, 60, 120).Ks0070();

        /// <summary>DEM 16217 at 3 V. Its reads need E high for 450 ns, and writes are given the same.</summary>
        public static ModuleTiming Dem16217At3V =>
            new ModuleTiming("dem16217-3v", 1400, 450, 60, 140, 360) { AddressHoldNanoseconds = 20, WriteRelief = 50 }.Ks0070();

        /// <summary>A WS0010 or RS0010 OLED, which also starts and clears in a way of its own. <see cref="Any"/> does not suit it.</summary>
        public static ModuleTiming Ws0010 =>
            new ModuleTiming("ws0010", 1400, 450, 140, 195, 360) { AddressHoldNanoseconds = 20, PowerOnMilliseconds = 500, IsOled = true }.Stated(62, 62, 6200, SlowestInDataSheets);

        /// <summary>The profile's name, as <c>nanolcd --module</c> takes it.</summary>
        public string Name { get; }

        /// <summary>Least time from one rise of E to the next.</summary>
        public int EnableCycleNanoseconds { get; }

        /// <summary>Least time that E is high.</summary>
        public int EnableHighNanoseconds { get; }

        /// <summary>Least time that RS and R/W are steady before E rises.</summary>
        public int AddressSetupNanoseconds { get; }

        /// <summary>Least time that RS and R/W stay after E falls.</summary>
        public int AddressHoldNanoseconds { get; private set; } = 10;

        /// <summary>Least time that data is steady before E falls.</summary>
        public int DataSetupNanoseconds { get; }

        /// <summary>Least time that data stays after E falls.</summary>
        public int DataHoldNanoseconds { get; } = 10;

        /// <summary>Longest time from the rise of E until a read's data is valid.</summary>
        public int ReadDelayNanoseconds { get; }

        /// <summary>The slowest oscillator that the waits allow for.</summary>
        public int SlowestKilohertz { get; private set; } = SlowestInDataSheets;

        /// <summary>The wait between power-on and the first instruction.</summary>
        public int PowerOnMilliseconds { get; private set; } = 40;

        /// <summary>The wait after an instruction other than Clear and Home.</summary>
        public int InstructionMicroseconds => AtSlowest(_instruction);

        /// <summary>The wait after a data byte.</summary>
        public int DataMicroseconds => AtSlowest(_data);

        /// <summary>The wait after Clear and Home, rounded up to 0.1 ms.</summary>
        public int ClearMicroseconds => (AtSlowest(_clear) + 99) / 100 * 100;

        /// <summary>By how many nanoseconds a write's pulse may be shorter than a read's.</summary>
        internal int WriteRelief { get; private set; }

        /// <summary>Whether half an oscillator period must pass between a polled busy flag's fall and the next write.</summary>
        internal bool SettlesAfterBusy { get; private set; }

        internal bool IsOled { get; private set; }

        internal int InstructionMilliclocks => _instruction;

        internal int DataMilliclocks => _data;

        internal int ClearMilliclocks => _clear;

        /// <summary>Gives the same profile with waits for a slower (or faster) oscillator, 10 to 1000 kHz.</summary>
        public ModuleTiming WithSlowestOscillator(int kilohertz)
        {
            Require.InRange(kilohertz, 10, 1000, nameof(kilohertz));
            ModuleTiming copy = Copy();
            copy.SlowestKilohertz = kilohertz;
            return copy;
        }

        /// <summary>Gives the same profile with another wait after power-on, 15 to 10,000 ms.</summary>
        public ModuleTiming WithPowerOnWait(int milliseconds)
        {
            Require.InRange(milliseconds, 15, 10_000, nameof(milliseconds));
            ModuleTiming copy = Copy();
            copy.PowerOnMilliseconds = milliseconds;
            return copy;
        }

        /// <summary>Gives the same profile with the waits after each byte, and after Clear and Home, stated outright.</summary>
        public ModuleTiming WithWaits(int byteMicroseconds, int clearMicroseconds)
        {
            Require.InRange(byteMicroseconds, 1, 5000, nameof(byteMicroseconds));
            Require.InRange(clearMicroseconds, byteMicroseconds, 100_000, nameof(clearMicroseconds));
            return Copy().Stated(byteMicroseconds, byteMicroseconds, clearMicroseconds, SlowestKilohertz);
        }

        private ModuleTiming Copy() => (ModuleTiming)MemberwiseClone();

        private int AtSlowest(int milliclocks) => (milliclocks + SlowestKilohertz - 1) / SlowestKilohertz;

        private ModuleTiming Ks0070()
        {
            SettlesAfterBusy = true;
            return Stated(39, 43, 1530, 270);
        }

        private ModuleTiming Stated(int instruction, int data, int clear, int kilohertz)
        {
            _instruction = instruction * kilohertz;
            _data = data * kilohertz;
            _clear = clear * kilohertz;
            return this;
        }
    }
}
