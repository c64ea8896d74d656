namespace NanoLcd.Panel
{
    [Manual("{charge:num}", "The number alone, without its unit")]
    internal sealed class NumFormat : Format
    {
        public override string Word => "num";

        public override bool GivesNumber => true;

        public override bool TryApply(Reading reading, Words argument)
        {
            if (!reading.HasNumber)
            {
                return false;
            }

            Number number = reading.Number;
            reading.Replace((number.IsNegative ? "-" : string.Empty) + Chars.ToText(number.Text, number.DigitsStart, number.End));
            return true;
        }
    }
}
