using System;

namespace NanoLcd.Panel
{
    internal sealed class WhenCommand : LineCommand
    {
        private string _name = string.Empty;
        private char _test;
        private string _operand = string.Empty;
        private string _text = string.Empty;

        public override string Word => "when";

        public override string Example => "when temp > 30 alert Too hot: {temp}°C";

        public override string Meaning => "Raises an alert while a condition holds";

        public override string Subject => _name;

        public override string Aspect => _test + (_test == RuleBook.Is ? _operand : string.Empty);

        public override void Read(Words words)
        {
            // The name may have spaces in it, and needs none round a sign.
            int start = words.Start;
            var name = new Words(words.Text, start, FindTest(words));
            while (!words.IsEmpty && (_operand.Length == 0 || !words.TakeIf("alert")))
            {
                _operand += (_operand.Length == 0 ? string.Empty : " ") + words.TakeQuoted();
            }

            if (words.IsEmpty || (_test != RuleBook.Is && !IsNumber(_operand)))
            {
                throw new ArgumentException("when takes NAME > NUMBER, NAME < NUMBER or NAME is WORD, and then: alert TEXT");
            }

            string whole = name.Rest;
            string first = name.TakeQuoted();
            _name = name.IsEmpty ? first : whole;
            _text = words.Rest;
        }

        public override void Run(StatusPanel panel) => panel.DefineRule(_name, _test, _operand, _text);

        public override string? List(StatusPanel panel, int index) => panel.RuleAt(index);

        private static bool IsNumber(string operand)
        {
            var number = new Number();
            char[] text = operand.ToCharArray();
            return number.Read(text, 0, text.Length, DecimalMark.Unstated) && number.FillsText(text.Length);
        }

        // Moves past the test, and gives where the name ends.
        private int FindTest(Words words)
        {
            for (int first = words.Start; !words.IsEmpty;)
            {
                int start = words.Start;
                bool isQuoted = Words.IsQuote(words.Text[start]);
                string word = words.TakeQuoted();
                int sign = isQuoted ? -1 : word.IndexOfAny(new[] { RuleBook.Above, RuleBook.Below });
                if (sign >= 0)
                {
                    _test = words.Text[start + sign];
                    words.SkipTo(start + sign + 1);
                    return start + sign;
                }

                if (start > first && word.ToLower() == "is")
                {
                    _test = RuleBook.Is;
                    return start;
                }
            }

            return words.End;
        }
    }
}
