namespace NanoLcd.Panel
{
    [Manual("rotate home 20", "The same for one page")]
    internal sealed class PageRotateCommand : LineCommand
    {
        private string _page = string.Empty;
        private int _seconds;

        public override string Subject => _page;

        public override void Read(Words words)
        {
            _page = words.Take();
            _seconds = Amounts.Seconds(Word, words);
        }

        public override void Run(StatusPanel panel) => panel.SetRotationSeconds(_page, _seconds);

        public override string? List(StatusPanel panel, int index) => panel.StayAt(index);
    }
}
