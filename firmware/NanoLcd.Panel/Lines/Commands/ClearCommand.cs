namespace NanoLcd.Panel
{
    [Manual("clear", "Back to an empty panel")]
    internal sealed class ClearCommand : LineCommand
    {
        public override void Run(StatusPanel panel) => panel.Clear();
    }
}
