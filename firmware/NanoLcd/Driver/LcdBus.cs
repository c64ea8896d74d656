using System;

namespace NanoLcd
{
    /// <summary>Carries bytes to a module. Used through <see cref="Hd44780"/>, which checks arguments and keeps threads apart.</summary>
    /// <remarks>
    /// Before each byte, other than a status read, a bus lets a data byte's execution time pass since the one before.
    /// Longer waits are the caller's. A bus that knows that its bytes went nowhere throws <see cref="LcdBusException"/>.
    /// </remarks>
    public abstract class LcdBus : IDisposable
    {
        /// <summary>In place of an instruction: send only the data.</summary>
        public const int NoInstruction = -1;

        /// <summary>The colour of a backlight until it is set.</summary>
        public const int White = 0xFFFFFF;

        /// <summary>The contrast until it is set.</summary>
        public const int UsualContrast = 50;

        private bool _readsAllowed = true;

        /// <summary>Describes the bus. Nothing may move before <see cref="Open"/>.</summary>
        protected LcdBus(Clock clock, LcdPins wired)
        {
            Require.Present(clock);
            Clock = clock;
            Wired = wired;
        }

        /// <summary>Set by <see cref="ReportOutrun"/>, and cleared by the driver. A field, because it is read after every run.</summary>
        internal bool Outran;

        /// <summary>The clock that the bus, and all that is built on it, runs on.</summary>
        public Clock Clock { get; }

        /// <summary>The module's pins that the bus drives.</summary>
        public LcdPins Wired { get; }

        /// <summary>Whether all eight data lines are wired.</summary>
        public bool IsEightBit => (Wired & LcdPins.D0) != 0;

        /// <summary>Whether R/W is wired, and nothing else forbids reading.</summary>
        public bool CanRead => _readsAllowed && (Wired & LcdPins.RW) != 0;

        /// <summary>Why the chip that the bus has found may be no display, or null.</summary>
        public virtual string? Doubt => null;

        /// <summary>About how long after a write's last strobe an immediate status read samples the busy flag.</summary>
        public virtual int StatusLatencyMicroseconds => 0;

        /// <summary>Whether <see cref="SetColour"/> does anything.</summary>
        public virtual bool HasColour => false;

        /// <summary>Whether <see cref="SetContrast"/> does anything.</summary>
        public virtual bool HasContrast => false;

        /// <summary>Takes the hardware if it has not yet, and returns when a module that was just powered would be ready.</summary>
        public abstract void Open(ModuleTiming timing);

        /// <summary>While in <see cref="Doubt"/>, searches on. True means that it has moved to another chip, which needs a start-up.</summary>
        /// <remarks>It may move the address counter of a module that cannot be read.</remarks>
        public virtual bool LookAgain() => false;

        /// <summary>Sends again the registers of any chip on the way, which a dip in power resets. Each repair pass begins with it.</summary>
        public virtual void RestoreAdapter()
        {
        }

        /// <summary>Sets an RGB backlight's colour, as 0xRRGGBB.</summary>
        public virtual void SetColour(int rgb)
        {
        }

        /// <summary>Sets the contrast, 0 to 100.</summary>
        public virtual void SetContrast(int percent)
        {
        }

        /// <summary>Pulses E once, with RS low. A 4-bit bus carries the high half of <paramref name="value"/>.</summary>
        public abstract void Strobe(int controller, int value);

        /// <summary>Sends an instruction, or <see cref="NoInstruction"/>, and then a run of data bytes, which may be empty.</summary>
        public abstract void Write(int controller, int instruction, byte[] data, int offset, int count);

        /// <summary>Reads the busy flag and address counter at once, without waiting.</summary>
        public abstract int ReadStatus(int controller);

        /// <summary>Reads a run of bytes from RAM.</summary>
        public abstract void Read(int controller, byte[] data, int offset, int count);

        /// <summary>Waits at least this long.</summary>
        public abstract void Wait(int microseconds);

        /// <summary>Switches the backlight, if the bus has a line for it.</summary>
        public abstract void SetBacklight(bool lit);

        /// <summary>
        /// For finding wiring faults on a bus that can read: pulls the pins in <paramref name="low"/> down, lets the other data lines,
        /// RS and R/W float up, pulses the enable in <paramref name="enable"/> if any, and gives the pins that read low meanwhile.
        /// A bus that cannot read its outputs back gives them as it drives them.
        /// </summary>
        public abstract LcdPins Sense(LcdPins low, LcdPins enable);

        /// <summary>Releases what the bus opened itself. The display keeps its picture.</summary>
        public void Dispose()
        {
            Dispose(true);
            GC.SuppressFinalize(this);
        }

        /// <summary>Forbids reading although R/W is wired, or allows it again.</summary>
        protected void AllowReading(bool allowed) => _readsAllowed = allowed;

        /// <summary>Says that the run just written or read may have come too fast. The driver restores the controller and repeats it.</summary>
        protected void ReportOutrun() => Outran = true;

        /// <summary>Releases what the bus opened itself.</summary>
        protected virtual void Dispose(bool disposing)
        {
        }
    }
}
