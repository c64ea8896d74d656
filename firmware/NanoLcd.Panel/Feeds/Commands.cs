using System;

namespace NanoLcd.Panel
{
    /// <summary>The list of commands, and what each does.</summary>
    internal static class Commands
    {
        public const string List = "or a command such as page, show, drop, alert, when or menu";

        /// <summary>Whether it is one of those that a value's name could never begin with.</summary>
        public static bool IsOriginal(Command word) =>
            word is Command.Page or Command.Show or Command.Drop or Command.Alert or Command.Stale or Command.Rotate or Command.Idle or Command.Backlight;

        public static bool IsNewer(Command word) =>
            word is Command.When or Command.Menu or Command.Press or Command.Glyph or Command.Clock or Command.Zone or Command.Decimal or Command.Clear;

        /// <summary>Carries out a command. Gives the cause if a newer one finds the line not in its form; every other refusal is thrown.</summary>
        public static string? Run(StatusPanel panel, Command command, Words rest)
        {
            switch (command)
            {
                case Command.When:
                    return RuleCommand.Run(panel, rest);
                case Command.Menu:
                    return MenuCommand.Run(panel, rest);
                case Command.Press:
                    return Press(panel, rest);
                case Command.Glyph:
                    return Glyph(panel, rest);
                case Command.Clock or Command.Zone:
                    return Time(panel, command, rest);
                case Command.Decimal:
                    return Decimal(panel, rest);
                case Command.Clear when !rest.IsEmpty:
                    return "clear takes nothing more";
                case Command.Clear:
                    panel.Clear();
                    return null;
                default:
                    RunOriginal(panel, command, rest);
                    return null;
            }
        }

        private static void RunOriginal(StatusPanel panel, Command command, Words rest)
        {
            switch (command)
            {
                case Command.Page:
                    Page(panel, rest);
                    break;
                case Command.Show:
                    panel.ShowPage(rest.Rest);
                    break;
                case Command.Drop:
                    panel.Drop(rest.Rest);
                    break;
                case Command.Alert when rest.IsEmpty:
                    panel.ClearAlert();
                    break;
                case Command.Alert:
                    panel.Alert(rest.Rest);
                    break;
                case Command.Stale:
                    Stale(panel, rest);
                    break;
                case Command.Rotate:
                    panel.RotationSeconds = Amounts.Seconds("rotate", rest);
                    break;
                case Command.Idle:
                    panel.IdleSeconds = Amounts.Seconds("idle", rest);
                    break;
                case Command.Backlight:
                    panel.Backlight = Amounts.Percent("backlight", rest);
                    break;
            }
        }

        private static void Page(StatusPanel panel, Words words)
        {
            string name = words.Take();
            if (words.IsEmpty)
            {
                throw new ArgumentException("page needs a name and a layout");
            }

            panel.DefinePage(name, words.Rest);
        }

        private static void Stale(StatusPanel panel, Words words)
        {
            var afterName = new Words(words.Text, words.Start, words.End);
            string name = afterName.TakeQuoted();
            if (afterName.IsEmpty || Amounts.TrySeconds(words, out _))
            {
                panel.StaleSeconds = Amounts.Seconds("stale", words);
                return;
            }

            // A first word that is a number was meant as the time.
            bool isTime = new Number().ReadBare(name, DecimalMark.Unstated) && !Amounts.TrySeconds(afterName, out _);
            panel.SetStaleSeconds(name, Amounts.Seconds("stale", isTime ? words : afterName));
        }

        private static string? Press(StatusPanel panel, Words words)
        {
            Key key = KeyNames.Parse(words.Rest);
            panel.Press(key);
            return key == Key.None ? "press takes next, previous, select or back, not " + Chars.Quote(words.Rest) : null;
        }

        private static string? Glyph(StatusPanel panel, Words words)
        {
            const int MostRows = 8, WidestRow = 0x1F;
            const string Usage = "glyph takes a character outside ASCII and 1 to 8 rows of 00 to 1F, such as: glyph ☂ 04 0E 1F 04 04 14 08";
            char[] character = Cells.From(words.Take());
            byte[] rows = new byte[MostRows];
            int count = 0;
            while (!words.IsEmpty)
            {
                int row = ReadHex(words.Take());
                if (count == MostRows || row is < 0 or > WidestRow)
                {
                    return Usage;
                }

                rows[count++] = (byte)row;
            }

            if (count == 0 || character.Length != 1 || character[0] is <= '~' or CharacterRom.Unused)
            {
                return Usage;
            }

            panel.DefineGlyph(character[0], rows);
            return null;
        }

        // As rows are pasted from code too: 0x0E, with its comma.
        private static int ReadHex(string word)
        {
            char[] digits = word.ToCharArray();
            int index = digits.Length > 2 && digits[0] == '0' && digits[1] is 'x' or 'X' ? 2 : 0;
            int end = digits[digits.Length - 1] == ',' ? digits.Length - 1 : digits.Length;
            int value = end - index is 1 or 2 ? 0 : -1;
            for (; index < end && value >= 0; index++)
            {
                int digit = Chars.HexValue(digits[index]);
                value = digit < 0 ? -1 : (value * 16) + digit;
            }

            return value;
        }

        private static string? Time(StatusPanel panel, Command command, Words words)
        {
            try
            {
                if (command == Command.Clock)
                {
                    panel.SetClock(words.Rest);
                }
                else
                {
                    panel.SetZone(words.Rest);
                }

                return null;
            }
            catch (ArgumentException exception)
            {
                return exception.Message;
            }
        }

        private static string? Decimal(StatusPanel panel, Words words)
        {
            string word = words.Rest.ToLower();
            if (word is not ("point" or "comma"))
            {
                return "decimal takes point or comma, not " + Chars.Quote(words.Rest);
            }

            panel.DecimalMark = word == "point" ? DecimalMark.Point : DecimalMark.Comma;
            return null;
        }
    }
}
