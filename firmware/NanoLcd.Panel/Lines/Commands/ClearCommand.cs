namespace NanoLcd.Panel
{
    [Manual("clear", "Back to an empty panel")]
    internal sealed class ClearCommand : LineCommand
    {
        public override void Read(Words words) => RequireNothing(words);

        public override void Run(StatusPanel panel) => panel.Clear();
    }
}
