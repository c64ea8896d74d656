namespace NanoLcd.Panel
{
    /// <summary>Where the user is in the menus, what the keys do there, and how it looks.</summary>
    internal sealed class MenuView
    {
        private Menu? _menu;
        private bool _editing;
        private int _edited;

        public bool IsOpen => _menu != null;

        public void Open(Menu menu)
        {
            _menu = menu;
            menu.Selected = 0;
        }

        public void Close()
        {
            _menu = null;
            _editing = false;
        }

        /// <summary>Takes a key, and gives the item whose handler is now due, if any.</summary>
        public MenuItem? Press(Key key)
        {
            Menu menu = _menu!;
            MenuItem? item = menu.ItemAt(menu.Selected);
            if (key is Key.Next or Key.Previous)
            {
                if (_editing)
                {
                    _edited = item!.Stepped(_edited, key == Key.Next);
                }
                else
                {
                    menu.Selected = (menu.Selected + (key == Key.Next ? 1 : menu.Count)) % (menu.Count + 1);
                }

                return null;
            }

            if (key == Key.Select && item != null)
            {
                return Select(item);
            }

            _menu = _editing ? menu : menu.Parent;
            _editing = false;
            return null;
        }

        public void Draw(Canvas canvas)
        {
            Menu menu = _menu!;
            for (int index = menu.Selected / canvas.Rows * canvas.Rows; index <= menu.Count && canvas.RowsLeft > 0; index++)
            {
                MenuItem? item = menu.ItemAt(index);
                bool selected = index == menu.Selected;
                char[] label = item != null ? item.Label : "Back".ToCharArray();
                char[] value = (item == null ? string.Empty : selected && _editing ? "[" + item.TextOf(_edited) + "]" : item.TextOf(item.Value)).ToCharArray();
                canvas.Line[0] = selected ? '>' : ' ';
                canvas.PutPair(1, label, label.Length, value, 0, value.Length);
                canvas.EndRow();
            }
        }

        private MenuItem? Select(MenuItem item)
        {
            if (item.Submenu != null)
            {
                Open(item.Submenu);
                return null;
            }

            if (item.Kind is MenuItemKind.Choice or MenuItemKind.Number && !_editing)
            {
                _editing = true;
                _edited = item.Value;
                return null;
            }

            item.Value = _editing ? _edited : item.Stepped(item.Value, forward: true);
            _editing = false;
            return item;
        }
    }
}
