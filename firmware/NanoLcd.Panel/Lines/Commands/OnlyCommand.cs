using System;

namespace NanoLcd.Panel
{
    [Manual("only home when temp present", "The page takes its turn only while a condition holds; always ends that")]
    internal sealed class OnlyCommand : ExtraCommand
    {
        internal Term? Condition;

        public override void Read(Words words)
        {
            // Refused here, "only mode: always" still sets a value.
            Subject = new string(Names.From(words.Take()));
            if (words.TakeIf("when"))
            {
                Condition = ConditionReader.Read(words, Origin == Origin.Saved);
            }
            else if (!words.TakeIf("always") || !words.IsEmpty)
            {
                throw new ArgumentException("only takes a page, and then when CONDITION or always");
            }
        }

        public override void Run(StatusPanel panel) => panel.DefineTurn(Subject, Condition);

        public override Shelved Lists => Shelved.Turns;
    }
}
