namespace NanoLcd.Panel
{
    internal sealed class PageRotateCommand : LineCommand
    {
        private string _page = string.Empty;
        private int _seconds;

        public override string Word => "rotate";

        public override string Example => "rotate home 20";

        public override string Meaning => "The same for one page";

        public override bool OwnsItsWord => true;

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
