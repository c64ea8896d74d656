using System;

namespace NanoLcd.Panel
{
    // What lines and feeds ask of a panel besides its public members. They get copies, and never its parts or its lock.
    public sealed partial class StatusPanel
    {
        internal const int UsualRotationSeconds = PagesView.UsualRotationSeconds;

        /// <summary>The panel's steady time.</summary>
        internal long Now
        {
            get
            {
                lock (_gate)
                {
                    return _gate.Time.Read();
                }
            }
        }

        internal bool IsMemoryTight => _values.Store.IsTight;

        internal string Glyphs => _glyphs;

        internal string? ZoneRule => _reading.WallClock?.Zone?.Written;

        /// <summary>The page whose turn it is.</summary>
        internal int PageIndex => _stage.Pages.Page;

        /// <summary>The same, or -1 since the pages have turned by themselves.</summary>
        internal int ChosenPageIndex => _stage.Pages.HasMovedOn ? -1 : _stage.Pages.Page;

        /// <summary>Counts the pages that have come and gone.</summary>
        internal int PageChanges => _pages.Changes;

        /// <summary>Counts the menu items for values that have come, changed and gone.</summary>
        internal int ItemChanges => _boundItems.Changes;

        /// <summary>Counts the changes of those items' values.</summary>
        internal int SettingUpdates => _values.SettingUpdates;

        /// <summary>Counts all that may change an item's state. A new binding does, by forgetting its value.</summary>
        internal int StateChanges => _values.SettingUpdates + _boundItems.Changes + _bindings.Changes;

        /// <summary>Gives the <see cref="BoundItem.Bit"/> of each item whose value has changed since the last call.</summary>
        internal long TakeChangedSettings()
        {
            lock (_gate)
            {
                long changed = _values.ChangedSettings;
                _values.ChangedSettings = 0;
                return changed;
            }
        }

        internal string? PageNameAt(int index)
        {
            lock (_gate)
            {
                return index < _pages.Count ? _pages.NameOf(index) : null;
            }
        }

        /// <summary>Gives a copy of each definition of a kind, from 0, and then null.</summary>
        /// <remarks>It has no small wrapper for each kind: the interpreter would inline that, and leave a dead reference.</remarks>
        internal object? Describe(Shelved kind, int index)
        {
            lock (_gate)
            {
                Shelf? shelf = kind switch
                {
                    Shelved.Pages => _pages,
                    Shelved.Rules => _rules,
                    Shelved.Turns => _turns,
                    Shelved.Maps => _maps,
                    Shelved.Calculations => _calculations,
                    Shelved.Items => _boundItems,
                    Shelved.Bindings => _bindings,
                    Shelved.Publications => _publications,
                    _ => null,
                };
                return shelf != null && index < shelf.Count ? shelf.Describe(index) : null;
            }
        }

        internal string? StaleTimeAt(int index)
        {
            lock (_gate)
            {
                for (int value = 0; value < _values.Room; value++)
                {
                    if (_values.Has(value, ValueFlags.OwnStaleTime) && index-- == 0)
                    {
                        int seconds = _values.StaleSecondsOf(value);
                        return Words.Quote(_values.NameOf(value)) + (seconds == 0 ? " off" : " " + seconds);
                    }
                }

                return null;
            }
        }

        internal BoundItem? ItemOf(string name)
        {
            lock (_gate)
            {
                return _boundItems.Find(Chars.TrimmedCells(name));
            }
        }

        /// <summary>Forgets the values that nothing shows, tests or follows.</summary>
        internal void ForgetUnneeded()
        {
            lock (_gate)
            {
                _values.ForgetAllBut(~ValueFlags.IsSet);
            }
        }

        /// <summary>Acts as if the menu's action of that name had been chosen.</summary>
        internal void ChooseAction(string name)
        {
            if (ItemOf(name) is not { Kind: MenuItemKind.Action } item)
            {
                throw new ArgumentException("the menu has no action " + Chars.Quote(name));
            }

            Announce(item.Name, null);
        }

        /// <summary>Acts as if a text had been confirmed in the menu.</summary>
        internal void ChangeItem(BoundItem item, string text)
        {
            Set(item.Name, text);
            try
            {
                Announce(item.Name, ItemOf(item.Name)?.Text ?? text);
            }
            catch (Exception exception)
            {
                LastError = exception;
            }
        }

        /// <summary>Lights an idle display, as a button does.</summary>
        internal void Wake()
        {
            lock (_gate)
            {
                _lamp.WokenAt = _gate.Time.Read();
                _gate.Invalidate();
            }
        }

        /// <summary>Puts a host's picture in front of the pages, or gives the display back with null.</summary>
        internal void Host(HostView? picture, bool hasChanged)
        {
            lock (_gate)
            {
                if (hasChanged || picture != _stage.Guest)
                {
                    _stage.Guest = picture;
                    _gate.Invalidate();
                }
            }
        }

        /// <summary>Shows a hint as an alert, unless a real one is up; an empty text takes it down. Tells whether that was done.</summary>
        internal bool TryShowHint(string text)
        {
            lock (_gate)
            {
                _gate.Invalidate();
                return _stage.Alert.TryShowHint(Chars.TrimmedCells(text));
            }
        }
    }
}
