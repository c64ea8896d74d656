using System;

namespace NanoLcd.Panel
{
    [Manual("{time:%a %d.%m. %H:%M}", "The clock or a moment, by a pattern as for strftime")]
    internal sealed class PatternFormat : Format
    {
        public override string Word => "%H:%M";

        /// <summary>A pattern has colons of its own, so it runs to the brace.</summary>
        public override bool TryRead(Words part, int fieldEnd)
        {
            if (part.IsEmpty || part.Text[part.Start] != '%')
            {
                return false;
            }

            part.End = fieldEnd;
            TimePattern.Write(part, new DateTime(Moments.Epoch), out _);
            return true;
        }

        public override string Describe(string argument) => argument;

        public override bool TryApply(Reading reading, Words argument)
        {
            // A bare time of day, as a host may send, does for a pattern that needs no date.
            int timeOfDay = reading.IsClock ? TimeOfDay.None : TimeOfDay.Read(reading.Text, reading.Start, reading.Start + reading.Count);
            long ticks = Moments.Epoch + (timeOfDay * TimeSpan.TicksPerSecond);
            if (timeOfDay == TimeOfDay.None)
            {
                if (!Moments.TryRead(reading, out ticks))
                {
                    return false;
                }

                ticks += reading.WallClock?.Zone is Zone zone ? zone.OffsetAt(ticks) : 0;
            }

            reading.Replace(TimePattern.Write(argument, new DateTime(ticks), out TimeParts parts));
            if (reading.IsClock && parts != TimeParts.Date)
            {
                long step = (parts & TimeParts.Second) != 0 ? 1000 : 60_000;
                reading.Expiry = Times.Earlier(reading.Expiry, reading.Now + step - (ticks / TimeSpan.TicksPerMillisecond % step));
            }

            reading.IsFormatted = true;
            return timeOfDay == TimeOfDay.None || (parts & TimeParts.Date) == 0;
        }
    }
}
