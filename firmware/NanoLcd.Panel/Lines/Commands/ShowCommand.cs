namespace NanoLcd.Panel
{
    internal sealed class ShowCommand : LineCommand
    {
        private string _name = string.Empty;

        public override string Word => "show";

        public override string Example => "show home";

        public override string Meaning => "Brings a page forward for half a minute";

        public override bool OwnsItsWord => true;

        public override string Subject => _name;

        public override void Read(Words words) => _name = words.Rest;

        public override void Run(StatusPanel panel) => panel.ShowPage(_name);
    }
}
