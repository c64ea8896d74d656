namespace NanoLcd.Panel
{
    internal sealed class AlertCommand : LineCommand
    {
        private string _text = string.Empty;

        public override string Word => "alert";

        public override string Example => "alert The door is open";

        public override string Meaning => "Covers the pages until a button, or the bare word";

        public override bool OwnsItsWord => true;

        public override bool IsEvent => true;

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
