namespace NanoLcd.Panel
{
    [Manual("drop home", "Removes a page, or else a value with all that belongs to it")]
    internal sealed class DropCommand : LineCommand
    {
        private string _name = string.Empty;

        public override string Subject => _name;

        public override void Read(Words words) => _name = words.Rest;

        public override void Run(StatusPanel panel) => panel.Drop(_name);
    }
}
