namespace NanoLcd.Panel
{
    [Manual("{power:si}W", "Three figures at most, and a prefix: 3.31kW")]
    internal sealed class SiFormat : Format
    {
        private const string Prefixes = "pnµm kMGTP";
        private const int Unprefixed = 4, Figures = 3;

        // Before these, a letter is a prefix already: 1500 kW is 1.5 MW.
        private const string Units = " W Wh V VA var A Ah Hz B B/s b/s bps bit/s J Pa Ω ";

        public override string Word => "si";

        public override bool GivesNumber => true;

        // It only moves the point. The field rounds, so that no number is rounded twice.
        public override bool TryApply(Reading reading, Words argument)
        {
            Number number = reading.Number;
            if (!reading.HasNumber || number.IsAmbiguous)
            {
                return false;
            }

            int end = reading.Start + reading.Count;
            string gap = Chars.ToText(number.Text, number.End, number.StartOfUnit(end));
            string unit = Chars.ToText(number.Text, number.StartOfUnit(end), end);
            int given = unit.Length > 1 && Units.IndexOf(" " + unit.Substring(1) + " ") >= 0 ? Prefixes.IndexOf(unit[0]) : -1;
            var exact = new Exact();
            exact.Set(number.Mantissa, number.Scale + (given < 0 ? 0 : Figures * (given - Unprefixed)));

            int magnitude = MagnitudeOf(exact);
            int prefix = ((magnitude + (Figures * Unprefixed)) / Figures) switch
            {
                < 0 => 0,
                int place => place < Prefixes.Length ? place : Prefixes.Length - 1,
            };
            int shift = Figures * (prefix - Unprefixed);
            exact.Scale -= shift;
            string letter = prefix == Unprefixed ? string.Empty : Prefixes.Substring(prefix, 1);
            string text = exact.ToText(reading.Mark) + gap + letter + (given < 0 ? unit : unit.Substring(1));
            reading.Replace(text);
            reading.TakesAnyUnit = true;
            int decimals = Figures - 1 - (magnitude - shift);
            reading.FormatDecimals = decimals > 0 ? decimals : 0;
            return true;
        }

        // As it will be once it is rounded: 999.6 is 1k.
        private static int MagnitudeOf(Exact exact)
        {
            var rounded = new Exact();
            rounded.Set(exact.Mantissa, exact.Scale);
            rounded.RoundTo(exact.Magnitude + 1 - Figures);
            return exact.Mantissa == 0 ? 0 : rounded.Magnitude;
        }
    }
}
