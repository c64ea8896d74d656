using System;

namespace NanoLcd.Panel
{
    internal sealed class NoticeCommand : LineCommand
    {
        private int _seconds;
        private string _text = string.Empty;

        public override string Word => "notice";

        public override string Example => "notice 10 The washing is done";

        public override string Meaning => "An alert that ends by itself after so many seconds";

        public override bool IsEvent => true;

        public override void Read(Words words)
        {
            bool hasTime = Amounts.TrySeconds(new Words(words.Take()), out _seconds);
            _text = words.Rest;
            if (!hasTime || words.IsEmpty || words.Assigns)
            {
                throw new ArgumentException("notice takes seconds and a text, as in: " + Example);
            }
        }

        public override void Run(StatusPanel panel) => panel.Notice(_text, _seconds);
    }
}
