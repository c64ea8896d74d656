namespace NanoLcd.Panel
{
    [Manual("{power:as arrow}", "The first entry of a map that matches")]
    internal sealed class MapFormat : Format
    {
        public override string Word => "as";

        public override bool GivesNumber => true;

        public override bool TryRead(Words part, int fieldEnd)
        {
            if (!part.TakeIf(Word))
            {
                return false;
            }

            if (part.Length > 2 && Words.IsQuote(part.Text[part.Start]) && Words.IsQuote(part.Text[part.End - 1]))
            {
                part.Start++;
                part.End--;
            }

            Names.Check(part.Text, part.Start, part.End);
            return true;
        }

        public override bool TryApply(Reading reading, Words argument)
        {
            reading.Maps?.Apply(argument);
            return true;
        }
    }
}
