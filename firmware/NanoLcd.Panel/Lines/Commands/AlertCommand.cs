namespace NanoLcd.Panel
{
    [Manual("alert The door is open", "Covers the pages until a button, or the bare word")]
    internal sealed class AlertCommand : LineCommand
    {
        private string _text = string.Empty;

        public override void Read(Words words) => _text = words.Rest;

        public override void Run(StatusPanel panel)
        {
            if (_text.Length == 0)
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
