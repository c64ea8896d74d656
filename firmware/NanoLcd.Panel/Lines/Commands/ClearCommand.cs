namespace NanoLcd.Panel
{
    internal sealed class ClearCommand : LineCommand
    {
        public override string Word => "clear";

        public override string Example => "clear";

        public override string Meaning => "Back to an empty panel";

        public override bool IsEvent => true;

        public override void Read(Words words) => RequireNothing(words);

        public override void Run(StatusPanel panel) => panel.Clear();
    }
}
