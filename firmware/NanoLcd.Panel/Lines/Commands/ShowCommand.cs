namespace NanoLcd.Panel
{
    [Manual("show home", "Brings a page forward for half a minute")]
    internal sealed class ShowCommand : LineCommand
    {
        private string _name = string.Empty;

        public override string Subject => _name;

        public override void Read(Words words) => _name = words.Rest;

        public override void Run(StatusPanel panel) => panel.ShowPage(_name);
    }
}
