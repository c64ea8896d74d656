namespace NanoLcd.Panel
{
    /// <summary>The list of commands, by word.</summary>
    internal static class Commands
    {
        // Of each one's word. Most lines are values, and these tell so without making a command or a string.
        private static readonly ushort[] s_hashes = HashWords();

        public static int Count => s_hashes.Length;

        /// <summary>Makes the command at a place, or gives null after the last. The order is that of <c>list</c>.</summary>
        /// <remarks>None is kept, and never are all made at once: a full C3 has no room for them.</remarks>
        public static LineCommand? At(int index) => index switch
        {
            0 => Row("setup", new SetupCommand()),
            1 => Row("decimal", new DecimalCommand()),
            2 => Row("zone", new ZoneCommand()),
            3 => Row("rotate", new RotateCommand(), ownsItsWord: true),
            4 => Row("stale", new StaleCommand(), ownsItsWord: true),
            5 => Row("idle", new IdleCommand(), ownsItsWord: true),
            6 => Row("backlight", new BacklightCommand(), ownsItsWord: true),
            7 => Row("contrast", new ContrastCommand()),
            8 => Row("glyph", new GlyphCommand()),
            9 => Row("map", Extras.AreBuilt ? new MapCommand() : new ExtraCommand()),
            10 => Row("calc", Extras.AreBuilt ? new CalcCommand() : new ExtraCommand()),
            11 => Row("page", new PageCommand(), ownsItsWord: true),
            12 => Row("rotate", Extras.AreBuilt ? new PageRotateCommand() : new ExtraCommand(), ownsItsWord: true),
            13 => Row("only", Extras.AreBuilt ? new OnlyCommand() : new ExtraCommand()),
            14 => Row("when", new WhenCommand()),
            15 => Row("menu", new MenuCommand()),
            16 => Row("bind", new BindCommand()),
            17 => Row("publish", Extras.AreBuilt ? new PublishCommand() : new ExtraCommand()),
            18 => Row("stale", new ValueStaleCommand(), ownsItsWord: true),
            19 => Row("show", new ShowCommand(), ownsItsWord: true),
            20 => Row("drop", new DropCommand(), ownsItsWord: true),
            21 => Row("alert", new AlertCommand(), ownsItsWord: true, isEvent: true),
            22 => Row("notice", Extras.AreBuilt ? new NoticeCommand() : new ExtraCommand(), isEvent: true),
            23 => Row("press", new PressCommand(), isEvent: true),
            24 => Row("clock", new ClockCommand(), isEvent: true),
            25 => Row("clear", new ClearCommand(), isEvent: true),
            26 => Row("list", new ListCommand(), isEvent: true),
            27 => Row("save", new SaveCommand(), isEvent: true),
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

        private static LineCommand Row(string word, LineCommand command, bool ownsItsWord = false, bool isEvent = false)
        {
            command.Word = word;
            command.OwnsItsWord = ownsItsWord;
            command.IsEvent = isEvent;
            return command;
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
