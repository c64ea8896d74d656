namespace NanoLcd.Panel
{
    [Manual("backlight 50", "The brightness in percent, and perhaps a colour")]
    internal sealed class BacklightCommand : LineCommand
    {
        private int _percent;
        private int _colour;

        public override void Read(Words words) => _percent = Colours.ReadLight(words, out _colour);

        public override void Run(StatusPanel panel)
        {
            if (_colour != Colours.None)
            {
                panel.BacklightColour = _colour;
            }

            if (_percent != Colours.None)
            {
                panel.Backlight = _percent;
            }
        }

        public override string? List(StatusPanel panel, int index)
        {
            if (index == 0 && panel.BacklightColour != LcdBus.White)
            {
                return panel.Backlight + " #" + panel.BacklightColour.ToString("X6");
            }

            return ListSetting(index, panel.Backlight, 100);
        }
    }
}
