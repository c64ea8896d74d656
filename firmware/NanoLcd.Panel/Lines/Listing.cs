using System.Collections;

namespace NanoLcd.Panel
{
    /// <summary>The lines that would build a panel again, made one at a time, so that they need never all be in memory.</summary>
    internal sealed class Listing
    {
        private readonly StatusPanel _panel;
        private readonly bool _isForSaving;
        private ArrayList? _setup;
        private LineCommand? _command;
        private int _commands;
        private int _index;

        /// <summary>For saving, it leaves out the setup and the menu's values, which are saved apart.</summary>
        public Listing(StatusPanel panel, bool isForSaving = false)
        {
            _panel = panel;
            _isForSaving = isForSaving;
            _setup = isForSaving ? null : panel.Keeper?.ListSetup();
        }

        /// <summary>Gives the next line, or null after the last.</summary>
        public string? Next()
        {
            if (_setup != null && _index < _setup.Count)
            {
                return (string?)_setup[_index++];
            }

            _setup = null;
            while (_commands <= Commands.Count)
            {
                Shelved shelf = _command == null ? Shelved.None : _command.Lists;
                if ((shelf == Shelved.None ? _command?.List(_panel, _index++) : _panel.Describe(shelf, _index++)) is string arguments)
                {
                    string line = _command!.Word + " " + arguments;
                    return _isForSaving ? line : WithEmoji(line);
                }

                _command = Commands.At(_commands++);
                _index = 0;
            }

            return NextSetting();
        }

        // An icon is kept as a private code, which means nothing to whoever reads the list.
        private static string WithEmoji(string line)
        {
            const string Emoji = "🔔🔒🔓🔋🪫📶🌡💧💡";
            for (char icon = Icons.Bell; icon <= Icons.Bulb; icon++)
            {
                while (line.Length < LineGrammar.LongestDefinition && line.IndexOf(icon) >= 0)
                {
                    char[] text = line.ToCharArray();
                    int at = Chars.IndexOf(text, icon, 0, text.Length);
                    string emoji = new(Emoji.ToCharArray(), 2 * (icon - Icons.Bell), 2);
                    line = Chars.ToText(text, 0, at) + emoji + Chars.ToText(text, at + 1, text.Length);
                }
            }

            return line;
        }

        private string? NextSetting()
        {
            while (!_isForSaving && _panel.Describe(Shelved.Items, _index++) is BoundItem item)
            {
                if (item.Text == null)
                {
                    continue;
                }

                // As JSON where the name could be taken for a command or a remark.
                bool isPlain = item.Name.IndexOf(' ') < 0 && item.Name[0] != '#' && item.Name.ToLower() != "setup";
                return isPlain ? item.Name + "=" + item.Text : "{" + JsonText.Quote(item.Name) + ":" + JsonText.Quote(item.Text) + "}";
            }

            return null;
        }
    }
}
