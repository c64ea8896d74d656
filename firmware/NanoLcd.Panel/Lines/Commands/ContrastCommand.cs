namespace NanoLcd.Panel
{
    [Manual("contrast 60", "The contrast in percent, on an ST7032")]
    internal sealed class ContrastCommand : LineCommand
    {
        private int _percent;

        public override void Read(Words words) => _percent = Amounts.Percent(Word, words);

        public override void Run(StatusPanel panel) => panel.ContrastPercent = _percent;

        public override string? List(StatusPanel panel, int index) => ListSetting(index, panel.ContrastPercent, LcdBus.UsualContrast);
    }
}
