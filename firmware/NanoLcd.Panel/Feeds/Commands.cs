using System;

namespace NanoLcd.Panel
{
    /// <summary>The list of commands, and what each does.</summary>
    internal static class Commands
    {
        public const string List = "page, show, drop, alert, stale, rotate, idle or backlight";

        /// <summary>Gives the command that a word names, in any letter case.</summary>
        public static Command Find(char[] text, int start, int end)
        {
            var word = (Command)Keywords.Pack(text, start, end);
            return word is Command.Page or Command.Show or Command.Drop or Command.Alert or Command.Stale or Command.Rotate or Command.Idle or Command.Backlight
                ? word
                : Command.None;
        }

        public static void Run(StatusPanel panel, Command command, Words rest)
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
                    panel.StaleSeconds = Amounts.Seconds("stale", rest);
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
    }
}
