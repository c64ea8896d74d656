using System;

namespace NanoLcd.Panel
{
    /// <summary>A command that the small image leaves out. There this class stands in for it, and refuses its lines by name.</summary>
    internal class ExtraCommand : LineCommand
    {
        private string Refusal => Extras.Missing(Word == "rotate" ? "rotate PAGE" : Word).Message;

        // Here and not in each subclass, because both images must tell the same lines from those that set a value.
        public sealed override bool Claims(Words words) => Word switch
        {
            "calc" => IsCalc(words),
            "map" => IsMap(words),
            "only" => IsOnly(words),
            "notice" => IsNotice(words),
            "publish" => IsPublish(words),
            _ => false,
        };

        public override void Read(Words words) => throw new ArgumentException(Refusal);

        public override void Run(StatusPanel panel) => throw new InvalidOperationException(Refusal);

        private static bool IsCalc(Words words)
        {
            int start = words.Start;
            bool hasName = !words.Assigns && words.TakeQuoted().Length > 0;
            int sign = Chars.IndexOf(words.Text, '=', start, words.End);
            if (!hasName || (sign > words.Start && sign < words.End))
            {
                return false;
            }

            string sum = Chars.ToText(words.Text, start, words.End).ToLower();
            return sum.Contains(" + ") || sum.Contains(" - ") || sum.Contains(" * ") || sum.Contains(" / ") || sum.Contains("abs(");
        }

        private static bool IsMap(Words words)
        {
            int bar = Chars.IndexOf(words.Text, '|', words.Start, words.End);
            bool hasTwo = Chars.IndexOf(words.Text, '=', words.Start, bar) < bar
                && Chars.IndexOf(words.Text, '=', bar, words.End) < words.End;
            return hasTwo && !words.BeginsAsValue;
        }

        private static bool IsOnly(Words words) => words.Take().Length > 0 && words.TakeIf("when") && TermReader.HasTest(words);

        private static bool IsNotice(Words words) => Amounts.TrySeconds(new Words(words.Take()), out _) && !words.IsEmpty && !words.Assigns;

        // Its topic has levels.
        private static bool IsPublish(Words words)
        {
            bool isValue = words.BeginsAsValue;
            _ = words.TakeIf("every") ? words.Take() : words.TakeQuoted();
            string topic = words.TakeQuoted();
            return !isValue && topic.IndexOf('/') >= 0 && topic.IndexOf('=') < 0 && !topic.EndsWith(":") && !words.Assigns;
        }
    }
}
