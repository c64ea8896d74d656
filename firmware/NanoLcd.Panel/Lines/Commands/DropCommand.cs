namespace NanoLcd.Panel
{
    [Manual("drop home", "Removes a page, or else a value with all that belongs to it")]
    internal sealed class DropCommand : LineCommand
    {
        public override void Read(Words words) => Subject = words.Rest;

        public override void Run(StatusPanel panel) => panel.Drop(Subject);
    }
}
