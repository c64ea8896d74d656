using NanoLcd.Panel;

namespace NanoLcd
{
    /// <summary>The menu's values as they are saved. One whose item is missing at a boot is put by, since a typo may be the cause.</summary>
    internal sealed class MenuValues
    {
        private const string PutBy = "spare ";
        private const int MostPutBy = 512;

        private readonly StatusPanel _panel;

        // NAME=VALUE and a line feed for each, the oldest first.
        private string _spares = string.Empty;

        public MenuValues(StatusPanel panel) => _panel = panel;

        /// <summary>Gives the panel what was saved. A new file wins where it gives a value.</summary>
        public void Restore(SavedState state)
        {
            state.Read(SavedState.Head, line =>
            {
                if (line.StartsWith(PutBy))
                {
                    Restore(line.Substring(PutBy.Length), overrides: false);
                }
            });
            state.Read(SavedState.Menu, line => Restore(line, overrides: !state.IsSuperseded));
        }

        public void List(LineListener write)
        {
            for (int index = 0; _panel.Describe(Shelved.Items, index) is BoundItem item; index++)
            {
                if (item.Text != null)
                {
                    write(item.Name + "=" + item.Text);
                }
            }
        }

        public void ListSpares(LineListener write)
        {
            foreach (string line in _spares.Split('\n'))
            {
                if (line.Length > 0 && _panel.ItemOf(NameIn(line))?.Text == null)
                {
                    write(PutBy + line);
                }
            }
        }

        private static string NameIn(string line) => line.Substring(0, line.IndexOf('='));

        private void Restore(string line, bool overrides)
        {
            string name = NameIn(line);
            BoundItem? item = _panel.ItemOf(name);
            if (overrides || item is { Text: null })
            {
                _panel.Set(name, line.Substring(name.Length + 1));
            }

            if (item == null)
            {
                _spares += line + "\n";
                while (_spares.Length > MostPutBy)
                {
                    _spares = _spares.Substring(_spares.IndexOf('\n') + 1);
                }
            }
        }
    }
}
