using System;

namespace NanoLcd.Panel
{
    [Manual("calc f temp * 1.8 + 32", "Keeps a value worked out from others")]
    internal sealed class CalcCommand : ExtraCommand
    {
        internal Expression Expression = null!;

        public override void Read(Words words)
        {
            int start = words.Start;
            Subject = words.TakeQuoted();
            if (!Words.IsQuote(words.Text[start < words.End ? start : start - 1]) && Subject.IndexOf('=') is >= 0 and int sign)
            {
                Subject = Subject.Substring(0, sign);
                words.Start = start + sign;
            }

            // Refused here, "calc time: 5" still sets a value.
            Names.From(Subject);
            bool assigns = words.Assigns;
            words.SkipTo(words.Start + (assigns ? 1 : 0));

            // From a copy, since the line may yet turn out to set a value.
            Expression = new Expression(new Words(words.Rest));
            if (assigns && !Expression.HasOperator)
            {
                throw new ArgumentException("a sum after = has an operator");
            }
        }

        public override void Run(StatusPanel panel) => panel.Calculate(Subject, Expression);

        public override Shelved Lists => Shelved.Calculations;
    }
}
