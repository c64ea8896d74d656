using System;

namespace NanoLcd.Panel
{
    [Manual("{seen:age}", "How long ago a moment was: 40s, 5m, 3h, 2d")]
    internal sealed class AgeFormat : Format
    {
        private const long Second = 1000, Minute = 60 * Second, Hour = 60 * Minute, Day = 24 * Hour;

        public override string Word => "age";

        public override bool TryApply(Reading reading, Words argument)
        {
            if (reading.WallClock is not { IsSet: true } clock || !Moments.TryRead(reading, out long moment))
            {
                return false;
            }

            long age = (clock.UtcTicksAt(reading.Now) - moment) / TimeSpan.TicksPerMillisecond;
            long size = age < 0 ? -age : age;
            long unit = size switch { < Minute => Second, < Hour => Minute, < Day => Hour, _ => Day };
            long untilChange = age < 0 ? (size % unit) + 1 : unit - (size % unit);
            if (age is < 0 and > -Minute)
            {
                // The sender's clock is a little ahead.
                untilChange = Second - age;
                age = 0;
            }

            reading.Expiry = Times.Earlier(reading.Expiry, reading.Now + untilChange);
            reading.Replace((age / unit) + unit switch { Second => "s", Minute => "m", Hour => "h", _ => "d" });
            return reading.IsFormatted = true;
        }
    }
}
