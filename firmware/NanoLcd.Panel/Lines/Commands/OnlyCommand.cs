using System;

namespace NanoLcd.Panel
{
    [Manual("only home when temp present", "The page takes its turn only while a condition holds; always ends that")]
    internal sealed class OnlyCommand : LineCommand
    {
        private string _page = string.Empty;

        internal Term? Condition;

        public override string Subject => _page;

        public override bool Claims(Words words) => ExtraLines.IsOnly(words);

        public override void Read(Words words)
        {
            _page = words.Take();
            if (words.TakeIf("when"))
            {
                Condition = ConditionReader.Read(words, Origin == Origin.Saved);
            }
            else if (!words.TakeIf("always") || !words.IsEmpty)
            {
                throw new ArgumentException("only takes a page, and then when CONDITION or always");
            }
        }

        public override void Run(StatusPanel panel) => panel.DefineTurn(_page, Condition);

        public override string? List(StatusPanel panel, int index) => panel.TurnAt(index);
    }
}
