namespace NanoLcd.Panel
{
    /// <summary>The list of commands.</summary>
    internal static class Commands
    {
        // Of each one's word. Most lines are values, and these tell so without making a command or a string.
        private static readonly ushort[] s_hashes = HashWords();

        public static int Count => s_hashes.Length;

        /// <summary>Makes the command at a place, or gives null after the last. The order is that of <c>list</c>.</summary>
        /// <remarks>None is kept, and never are all made at once: a full C3 has no room for them.</remarks>
        public static LineCommand? At(int index) => index switch
        {
            0 => new SetupCommand(),
            1 => new DecimalCommand(),
            2 => new ZoneCommand(),
            3 => new RotateCommand(),
            4 => new StaleCommand(),
            5 => new IdleCommand(),
            6 => new BacklightCommand(),
            7 => new ContrastCommand(),
            8 => new GlyphCommand(),
            9 => Extras.AreBuilt ? new MapCommand() : new LeftOutCommand("map"),
            10 => Extras.AreBuilt ? new CalcCommand() : new LeftOutCommand("calc"),
            11 => new PageCommand(),
            12 => Extras.AreBuilt ? new PageRotateCommand() : new LeftOutCommand("rotate"),
            13 => Extras.AreBuilt ? new OnlyCommand() : new LeftOutCommand("only"),
            14 => new WhenCommand(),
            15 => new MenuCommand(),
            16 => new BindCommand(),
            17 => Extras.AreBuilt ? new PublishCommand() : new LeftOutCommand("publish"),
            18 => new ValueStaleCommand(),
            19 => new ShowCommand(),
            20 => new DropCommand(),
            21 => new AlertCommand(),
            22 => Extras.AreBuilt ? new NoticeCommand() : new LeftOutCommand("notice"),
            23 => new PressCommand(),
            24 => new ClockCommand(),
            25 => new ClearCommand(),
            26 => new ListCommand(),
            27 => new SaveCommand(),
            _ => null,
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

                LineCommand command = At(index)!;
                if (Names.IsWord(line, start, wordEnd, command.Word) && command.Suits(new Words(line, wordEnd, end)))
                {
                    return command;
                }
            }

            return null;
        }

        private static ushort[] HashWords()
        {
            int count = 0;
            while (At(count) != null)
            {
                count++;
            }

            ushort[] hashes = new ushort[count];
            for (int index = 0; index < count; index++)
            {
                char[] word = At(index)!.Word.ToCharArray();
                hashes[index] = (ushort)Names.Hash(word, 0, word.Length);
            }

            return hashes;
        }
    }
}
