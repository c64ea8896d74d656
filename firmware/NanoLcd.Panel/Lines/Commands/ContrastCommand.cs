namespace NanoLcd.Panel
{
    internal sealed class ContrastCommand : LineCommand
    {
        private int _percent;

        public override string Word => "contrast";

        public override string Example => "contrast 60";

        public override string Meaning => "The contrast in percent, on an ST7032";

        public override void Read(Words words) => _percent = Amounts.Percent(Word, words);

        public override void Run(StatusPanel panel) => panel.ContrastPercent = _percent;

        public override string? List(StatusPanel panel, int index) => ListSetting(index, panel.ContrastPercent, LcdBus.UsualContrast);
    }
}
