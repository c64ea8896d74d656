namespace NanoLcd.Panel
{
    internal sealed class DropCommand : LineCommand
    {
        private string _name = string.Empty;

        public override string Word => "drop";

        public override string Example => "drop home";

        public override string Meaning => "Removes a page, or else a value with all that belongs to it";

        public override bool OwnsItsWord => true;

        public override string Subject => _name;

        public override void Read(Words words) => _name = words.Rest;

        public override void Run(StatusPanel panel) => panel.Drop(_name);
    }
}
