using System;

namespace NanoLcd.Panel
{
    /// <summary>The list of commands, and what each does.</summary>
    internal static class Commands
    {
        public const string List = "or a command such as page, show, drop, alert, when or menu";

        /// <summary>Whether it is one of those that a value's name could never begin with.</summary>
        public static bool IsOriginal(Verb word) =>
            word is Verb.Page or Verb.Show or Verb.Drop or Verb.Alert or Verb.Stale or Verb.Rotate or Verb.Idle or Verb.Backlight;

        public static bool IsNewer(Verb word) =>
            word is Verb.When or Verb.Menu or Verb.Press or Verb.Glyph or Verb.Clock or Verb.Zone or Verb.Decimal or Verb.Clear or
                Verb.Bind or Verb.List or Verb.Save or Verb.Setup or Verb.Contrast;

        /// <summary>Carries out a command. Gives the cause if a newer one finds the line not in its form; every other refusal is thrown.</summary>
        public static string? Run(StatusPanel panel, Verb command, Words rest, Origin origin)
        {
            switch (command)
            {
                case Verb.Clear or Verb.List or Verb.Save when !rest.IsEmpty:
                    return "clear, list and save take nothing more";
                case Verb.Press when origin == Origin.Retained && KeyNames.Parse(rest.Rest) != Key.None:
                case Verb.Alert or Verb.Save or Verb.Clear or Verb.Clock when origin == Origin.Retained:
                case Verb.List:
                    return null;
                case Verb.Save:
                    Save(panel, origin);
                    return null;
                case Verb.Setup:
                    return panel.Keeper is IKeeper keeper ? keeper.Setup(rest, origin) : RefuseSetup(rest);
                case Verb.Contrast:
                    return LightCommands.Contrast(panel, rest);
                case Verb.Bind:
                    return Bind(panel, rest);
                case Verb.When:
                    return RuleCommand.Run(panel, rest);
                case Verb.Menu:
                    return MenuCommand.Run(panel, rest);
                case Verb.Press:
                    return Press(panel, rest);
                case Verb.Glyph:
                    return Glyph(panel, rest);
                case Verb.Clock or Verb.Zone:
                    return Time(panel, command, rest);
                case Verb.Decimal:
                    return Decimal(panel, rest);
                case Verb.Clear:
                    panel.Clear();
                    return null;
                case Verb.Page:
                    Page(panel, rest);
                    break;
                case Verb.Show:
                    panel.ShowPage(rest.Rest);
                    break;
                case Verb.Drop:
                    panel.Drop(rest.Rest);
                    break;
                case Verb.Alert when rest.IsEmpty:
                    panel.ClearAlert();
                    break;
                case Verb.Alert:
                    panel.Alert(rest.Rest);
                    break;
                case Verb.Stale:
                    Stale(panel, rest);
                    break;
                case Verb.Rotate:
                    panel.RotationSeconds = Amounts.Seconds("rotate", rest);
                    break;
                case Verb.Idle:
                    panel.IdleSeconds = Amounts.Seconds("idle", rest);
                    break;
                case Verb.Backlight:
                    LightCommands.Backlight(panel, rest);
                    break;
            }

            return null;
        }

        private static void Save(StatusPanel panel, Origin origin)
        {
            if (origin == Origin.File || panel.Keeper == null)
            {
                throw new InvalidOperationException(origin == Origin.File ? "save has no place in a file, which is kept already" : "there is no drive to save on");
            }

            panel.Keeper.Save();
        }

        // A password must never become a value, and so reach the glass.
        private static string RefuseSetup(Words words)
        {
            const string Refusal = "setup needs the panel's own application";
            bool isSecret = (words.TakeIf("wifi") || words.TakeIf("mqtt")) && !words.Assigns;
            return isSecret ? throw new InvalidOperationException(Refusal) : Refusal;
        }

        private static string? Bind(StatusPanel panel, Words words)
        {
            // As in "bind address = 10.0.0.1" or "bind address: 10.0.0.1". A topic may have both signs within it.
            int start = words.Start;
            bool isValue = words.Take().IndexOfAny(new[] { '=', ':' }) >= 0 || words.Assigns;
            words.SkipTo(start);
            string name = words.TakeQuoted();
            string topic = words.TakeQuoted();
            string path = words.TakeQuoted();
            if (topic.Length == 0 || !words.IsEmpty || isValue)
            {
                return "bind takes a name, a topic and perhaps a path; put quotes round one that has a space";
            }

            panel.BindTopic(name, topic, path);
            return null;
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

        private static string? Time(StatusPanel panel, Verb command, Words words)
        {
            try
            {
                if (command == Verb.Clock)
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
