namespace NanoLcd.Panel
{
    [Manual("alert The door is open", "Covers the pages until a button, or the bare word")]
    internal sealed class AlertCommand : LineCommand
    {
        private Words _text = null!;

        public override void Read(Words words) => _text = words;

        public override void Run(StatusPanel panel)
        {
            if (_text.IsEmpty)
            {
                panel.ClearAlert();
            }
            else
            {
                panel.Alert(_text);
            }
        }
    }
}
