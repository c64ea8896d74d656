using NanoLcd.Widgets;

namespace NanoLcd.Panel
{
    /// <summary>Where the user is in the menus, what the keys do there, and how it looks.</summary>
    internal sealed class MenuView : View
    {
        private Menu? _menu;
        private bool _editing;

        // Until the user steps, what is being edited follows the host.
        private bool _hasStepped;
        private int _edited;
        private long _closesAt;

        /// <summary>How often the key being pressed has repeated while held.</summary>
        internal int Repeats;

        internal bool HasOneButton;
        internal DecimalMark Mark;

        public bool IsOpen => _menu != null;

        public void Open(Menu menu, long now)
        {
            _menu = menu;
            _editing = false;
            _closesAt = now + PagesView.AttentionMilliseconds;
            menu.Selected = 0;
        }

        /// <summary>Notes a key, even one that went to something in front.</summary>
        public void KeepOpen(long now) => _closesAt = now + PagesView.AttentionMilliseconds;

        /// <summary>Call when an item has been replaced: what is being edited may now be out of its range, or of another kind.</summary>
        public void FollowItems()
        {
            MenuItem? item = _menu?.ItemAt(_menu.Selected);
            _editing &= item != null && item.CanEditTo(_edited);
        }

        public void Close() => _menu = null;

        public void CloseIfLeftAlone(long now)
        {
            if (now >= _closesAt)
            {
                Close();
            }
        }

        public override MenuItem? Press(Key key, long now)
        {
            Menu menu = _menu!;
            MenuItem? item = menu.ItemAt(menu.Selected);
            if (key is Key.Next or Key.Previous)
            {
                if (_editing)
                {
                    Step(item!, key == Key.Next);
                }
                else
                {
                    menu.Selected = (menu.Selected + (key == Key.Next ? 1 : menu.Count)) % (menu.Count + 1);
                }

                return null;
            }

            if (key == Key.Select && item != null)
            {
                return Select(item, now);
            }

            _menu = _editing ? menu : menu.Parent;
            _editing = false;
            return null;
        }

        public override long Draw(Canvas canvas)
        {
            Menu menu = _menu!;
            int first = menu.Selected / canvas.Rows * canvas.Rows;
            int row = 0;

            // Any value may be one that an item shows.
            canvas.DrawsAll |= canvas.HasChanges;
            for (; row < canvas.Rows && first + row <= menu.Count; row++)
            {
                if (canvas.IsDue(row))
                {
                    canvas.BeginRow(row);
                    DrawItem(canvas, menu.ItemAt(first + row), first + row == menu.Selected);
                    canvas.EndRow();
                }
            }

            canvas.BlankFrom(row);
            return _closesAt;
        }

        private void DrawItem(Canvas canvas, MenuItem? item, bool selected)
        {
            char[] label = item != null ? item.Label : "Back".ToCharArray();
            char[] value = TextOf(item, selected).ToCharArray();
            int room = canvas.Columns - 1;
            int width = Canvas.LabelWidth(room, label.Length, value.Length);
            if (item is { Kind: MenuItemKind.Number } && width + 1 + value.Length > room)
            {
                // A number never scrolls.
                value = value.Length < room ? value : new string(Widgets.Draw.Overflow, room / 2).ToCharArray();
                width = room - 1 - value.Length;
            }

            canvas.Line[0] = selected ? '>' : ' ';
            canvas.Put(canvas.Line, 1, width, label, 0, label.Length, Alignment.Left);
            if (value.Length > 0)
            {
                canvas.Put(canvas.Line, width + 2, room - width - 1, value, 0, value.Length, Alignment.Right);
            }
        }

        private string TextOf(MenuItem? item, bool selected)
        {
            if (item == null)
            {
                return string.Empty;
            }

            if (!selected || !_editing)
            {
                return item.Shown ?? item.TextOf(item.Value, Mark);
            }

            string? untouched = _hasStepped || item.Untouched == null ? null : item.Shown;
            return "[" + (untouched ?? item.TextOf(_hasStepped ? _edited : item.Value, Mark)) + "]";
        }

        // From between two steps, the first goes only as far as the next one.
        private void Step(MenuItem item, bool forward)
        {
            bool isThere = !_hasStepped && item.Untouched != null && item.Lean == (forward ? 1 : -1);
            _edited = isThere ? item.Value : item.Stepped(_hasStepped ? _edited : item.Value, forward, Repeats, HasOneButton);
            _hasStepped = true;
        }

        private MenuItem? Select(MenuItem item, long now)
        {
            if (item.Submenu != null)
            {
                Open(item.Submenu, now);
                return null;
            }

            if (item.Kind is MenuItemKind.Choice or MenuItemKind.Number && !_editing)
            {
                _editing = true;
                _hasStepped = false;
                _edited = item.Value;
                return null;
            }

            if (!_editing || _hasStepped)
            {
                item.Value = _editing ? _edited : item.Stepped(item.Value, forward: true);
                item.Untouched = null;
            }

            _editing = false;
            return item;
        }
    }
}
