namespace NanoLcd.Panel
{
    /// <summary>The list of commands.</summary>
    internal static class Commands
    {
        // Of each one's word. Most lines are values, and these tell so without making a command or a string.
        private static readonly ushort[] s_hashes = HashWords();

        public static int Count => s_hashes.Length;

        /// <summary>Makes one of each, in the order in which <c>list</c> gives their lines. None is kept, because that would take heap for good.</summary>
        public static LineCommand[] All() => new LineCommand[]
        {
            new SetupCommand(),
            new DecimalCommand(),
            new ZoneCommand(),
            new RotateCommand(),
            new StaleCommand(),
            new IdleCommand(),
            new BacklightCommand(),
            new ContrastCommand(),
            new GlyphCommand(),
            Extras.AreBuilt ? new MapCommand() : new LeftOutCommand("map"),
            Extras.AreBuilt ? new CalcCommand() : new LeftOutCommand("calc"),
            new PageCommand(),
            Extras.AreBuilt ? new PageRotateCommand() : new LeftOutCommand("rotate"),
            Extras.AreBuilt ? new OnlyCommand() : new LeftOutCommand("only"),
            new WhenCommand(),
            new MenuCommand(),
            new BindCommand(),
            new ValueStaleCommand(),
            new ShowCommand(),
            new DropCommand(),
            new AlertCommand(),
            Extras.AreBuilt ? new NoticeCommand() : new LeftOutCommand("notice"),
            new PressCommand(),
            new ClockCommand(),
            new ClearCommand(),
            new ListCommand(),
            new SaveCommand(),
        };

        /// <summary>Gives the command that a line begins with, yet to be read, or null.</summary>
        public static LineCommand? Find(char[] line, int start, int wordEnd, int end)
        {
            ushort[] hashes = s_hashes;
            ushort hash = (ushort)Names.Hash(line, start, wordEnd);
            for (int index = 0; index < hashes.Length; index++)
            {
                if (hashes[index] != hash)
                {
                    continue;
                }

                LineCommand command = All()[index];
                if (Names.IsWord(line, start, wordEnd, command.Word) && command.Suits(new Words(line, wordEnd, end)))
                {
                    return command;
                }
            }

            return null;
        }

        private static ushort[] HashWords()
        {
            LineCommand[] all = All();
            ushort[] hashes = new ushort[all.Length];
            for (int index = 0; index < all.Length; index++)
            {
                char[] word = all[index].Word.ToCharArray();
                hashes[index] = (ushort)Names.Hash(word, 0, word.Length);
            }

            return hashes;
        }
    }
}
