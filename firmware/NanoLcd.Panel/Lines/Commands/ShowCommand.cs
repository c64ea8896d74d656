namespace NanoLcd.Panel
{
    [Manual("show home", "Brings a page forward for half a minute")]
    internal sealed class ShowCommand : LineCommand
    {
        public override void Read(Words words) => Subject = words.Rest;

        public override void Run(StatusPanel panel) => panel.ShowPage(Subject);
    }
}
