namespace NanoLcd.Panel
{
    [Manual("stale temp 600", "The same for one value; off is never")]
    internal sealed class ValueStaleCommand : LineCommand
    {
        internal int Seconds;

        public override void Read(Words words)
        {
            Subject = words.TakeQuoted();
            Seconds = Amounts.Seconds(Word, words);
        }

        public override void Run(StatusPanel panel) => panel.SetStaleSeconds(Subject, Seconds);

        public override string? List(StatusPanel panel, int index) => panel.StaleTimeAt(index);
    }
}
