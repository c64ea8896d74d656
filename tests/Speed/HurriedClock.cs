using System;
using System.Device.Gpio;

namespace NanoLcd.Speed
{
    /// <summary>Tells the driver the times of an ESP32, with or without a profiler, and can end each wait at once.</summary>
    /// <remarks>
    /// A reading takes 34 µs and a turn of a loop 2.1, and each reading pays for a look at the real clock. Pin calls cannot be seen
    /// from here, so while the driver measures them they take their real time, scaled so that one takes 6 µs.
    /// The state is in static fields, which add the least to what is measured.
    /// </remarks>
    internal sealed class HurriedClock : Clock
    {
        private const int TrialCalls = 64;
        private const int CallMicroseconds = 6;
        private const int ReadingMicroseconds = 34;
        private const int TurnEighths = 17;

        // The gap before a byte is shorter than this, and no clock times it.
        private const int GapTurns = 40;

        private static int s_time;
        private static int s_skippedTurns;
        private static bool s_measuresPins;

        private readonly GpioPin _spare;
        private long _lastTicks;
        private int _readingsInARow;

        public HurriedClock(GpioPin spare) => _spare = spare;

        internal long Milliseconds;

        public static void Hurry(bool hurries) => s_skippedTurns = hurries ? GapTurns : 0;

        public static void MeasurePins(bool measures) => s_measuresPins = measures;

        public override long ReadMicroseconds()
        {
            if (s_measuresPins)
            {
                return ReadAroundPinCalls();
            }

            _ = DateTime.UtcNow.Ticks;
            return s_time += ReadingMicroseconds;
        }

        public override long ReadMilliseconds()
        {
            _ = Environment.TickCount64;
            return Milliseconds;
        }

        public override void Spin(int turns)
        {
            if (turns < s_skippedTurns)
            {
                return;
            }

            s_time += TurnEighths * turns / 8;
            _readingsInARow = 0;
            if (s_skippedTurns == 0)
            {
                while (turns > 0)
                {
                    turns--;
                }
            }
        }

        // After a loop, the third reading is the first to end a timing of pin calls.
        private long ReadAroundPinCalls()
        {
            long taken = DateTime.UtcNow.Ticks - _lastTicks;
            s_time += ++_readingsInARow > 2 ? (int)(taken * TrialCalls * CallMicroseconds / TimeTrialCalls()) : ReadingMicroseconds;
            _lastTicks = DateTime.UtcNow.Ticks;
            return s_time;
        }

        // Afresh each time, because the speed of a desktop under a profiler is far from steady.
        private long TimeTrialCalls()
        {
            long fastest = long.MaxValue;
            for (int trial = 0; trial < 4; trial++)
            {
                long start = DateTime.UtcNow.Ticks;
                for (int calls = TrialCalls; calls > 0; calls -= 2)
                {
                    _spare.Toggle();
                    _spare.Toggle();
                }

                long taken = DateTime.UtcNow.Ticks - start;
                fastest = taken < fastest ? taken : fastest;
            }

            return fastest;
        }
    }
}
