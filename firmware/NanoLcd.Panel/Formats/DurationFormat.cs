namespace NanoLcd.Panel
{
    [Manual("{left:duration}", "Seconds as 12:34, 1:11:13 or 3d 04:00")]
    internal sealed class DurationFormat : Format
    {
        private const int Minute = 60, Hour = 3600, Day = 86400;
        private const double Longest = 1e14;

        public override string Word => "duration";

        public override bool TryApply(Reading reading, Words argument)
        {
            if (!reading.HasNumber || reading.Number.IsAmbiguous)
            {
                return false;
            }

            Number number = reading.Number;
            double unit = Amounts.SecondsIn(new Words(number.Text, number.End, reading.Start + reading.Count).Rest.ToLower());
            double size = (number.IsNegative ? -number.Value : number.Value) * unit;
            if (unit == 0 || size >= Longest)
            {
                return false;
            }

            // Parts of a second are dropped. The margin makes up for a double that falls just short.
            long seconds = (long)(size + 1e-7);
            reading.Replace((number.IsNegative && seconds > 0 ? "-" : string.Empty) + TextOf(seconds));
            return reading.IsFormatted = true;
        }

        private static string TextOf(long seconds)
        {
            if (seconds >= Day)
            {
                return (seconds / Day) + "d " + Two(seconds % Day / Hour) + ":" + Two(seconds % Hour / Minute);
            }

            string minutes = seconds >= Hour ? (seconds / Hour) + ":" + Two(seconds % Hour / Minute) : (seconds / Minute).ToString();
            return minutes + ":" + Two(seconds % Minute);
        }

        private static string Two(long number) => number.ToString("D2");
    }
}
