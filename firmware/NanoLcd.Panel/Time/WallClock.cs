using System;

namespace NanoLcd.Panel
{
    /// <summary>Keeps the values <c>time</c> and <c>date</c>. It is only an offset from the panel's steady time, which setting it never touches.</summary>
    internal sealed class WallClock
    {
        private const int FirstYear = Moments.FirstYear, LastYear = Moments.LastYear;

        private long _ticksAtZero;
        private long _dueAt = long.MaxValue;
        private Zone? _zone;

        public Zone? Zone
        {
            get => _zone;
            set
            {
                _zone = value;
                Redo();
            }
        }

        public bool IsSet => _dueAt != long.MaxValue;

        public long UtcTicksAt(long now) => _ticksAtZero + (now * TimeSpan.TicksPerMillisecond);

        /// <summary>Reads a time as ISO 8601 writes it, or as seconds since 1970. With no offset, it is the zone's.</summary>
        public static DateTime Parse(string written, Zone? zone)
        {
            if (written.Length is >= 9 and <= 10 && long.TryParse(written, out long seconds) && seconds > 0)
            {
                return new DateTime(Moments.Epoch + (seconds * TimeSpan.TicksPerSecond));
            }

            if (!Moments.TryReadIso(written, zone, needsTime: true, out long ticks))
            {
                throw new ArgumentException("clock takes a time such as 2026-12-21T06:30:00Z, not " + Chars.Quote(written));
            }

            return new DateTime(ticks);
        }

        public void Set(DateTime utc, long now)
        {
            if (utc.Year is < FirstYear or > LastYear)
            {
                throw new ArgumentException("the year is " + FirstYear + " to " + LastYear + ", not " + utc.Year);
            }

            _ticksAtZero = utc.Ticks - (now * TimeSpan.TicksPerMillisecond);
            _dueAt = 0;
        }

        /// <summary>Has the values set again at the next update, if the time is known.</summary>
        public void Redo() => _dueAt = _dueAt == long.MaxValue ? long.MaxValue : 0;

        /// <summary>Sets the values if a minute has begun, and gives the time of the next.</summary>
        public long Update(ValueTable values, long now)
        {
            if (now < _dueAt)
            {
                return _dueAt;
            }

            long ticks = UtcTicksAt(now);
            ticks += _zone == null ? 0 : _zone.OffsetAt(ticks);
            var local = new DateTime(ticks);
            Show(values, "time", local.Hour.ToString("D2") + ":" + local.Minute.ToString("D2"), now);
            Show(values, "date", local.Year.ToString() + "-" + local.Month.ToString("D2") + "-" + local.Day.ToString("D2"), now);
            return _dueAt = now + 60_000 - (ticks % TimeSpan.TicksPerMinute / TimeSpan.TicksPerMillisecond);
        }

        private static void Show(ValueTable values, string name, string text, long now) => values.SetSystem(name.ToCharArray(), text.ToCharArray(), now, isClock: true);
    }
}
