using System;

namespace NanoLcd.Panel
{
    [Manual(Sample, "An alert that ends by itself after so many seconds")]
    internal sealed class NoticeCommand : ExtraCommand
    {
        private const string Sample = "notice 10 The washing is done";

        private int _seconds;
        private string _text = string.Empty;

        public override void Read(Words words)
        {
            bool hasTime = Amounts.TrySeconds(new Words(words.Take()), out _seconds);
            _text = words.Rest;
            if (!hasTime || words.IsEmpty || words.Assigns)
            {
                throw new ArgumentException("notice takes seconds and a text, as in: " + Sample);
            }
        }

        public override void Run(StatusPanel panel) => panel.Notice(_text, _seconds);
    }
}
