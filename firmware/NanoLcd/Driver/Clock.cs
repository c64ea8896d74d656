using System;
using System.Threading;

namespace NanoLcd
{
    /// <summary>The host's sense of time. This class needs only CoreLibrary; a board or an emulator overrides what it can do better.</summary>
    public class Clock
    {
        /// <summary>Gives the clock of <paramref name="hardware"/> if it is emulated, and else the system's.</summary>
        public static Clock For(object? hardware) => hardware is IClockSource source ? source.Clock : new Clock();

        /// <summary>Reads a fine clock. It may jump either way when the time of day is set.</summary>
        public virtual long ReadMicroseconds() => DateTime.UtcNow.Ticks / 10;

        /// <summary>Reads a coarse clock for time-outs. It may wrap or jump back; a jump forward counts as time gone by.</summary>
        public virtual long ReadMilliseconds() => ReadMicroseconds() / 1000;

        /// <summary>Lets other threads run. It may return up to 10 ms early, as on the ESP32.</summary>
        public virtual void Sleep(int milliseconds) => Thread.Sleep(milliseconds);

        /// <summary>Runs an empty loop. A <see cref="Pacer"/> measures how long a turn takes.</summary>
        public virtual void Spin(int turns)
        {
            while (turns > 0)
            {
                turns--;
            }
        }
    }

    /// <summary>Emulated hardware, which brings its own clock.</summary>
    public interface IClockSource
    {
        /// <summary>The clock that the hardware runs on.</summary>
        Clock Clock { get; }
    }
}
