using System;

namespace NanoLcd.Panel
{
    // What the small image leaves out: calculations, maps, notices, and pages that come and go.
    public sealed partial class StatusPanel
    {
        // Each is made for its first line. Naming its class here would draw that into the small image.
#pragma warning disable CA1859
        private Shelf? _calculations, _maps, _publications;
        private RuleBook? _turns;
#pragma warning restore CA1859

        /// <summary>Keeps a value worked out from others, such as <c>(pv + grid) / 1000</c>. Operators stand between spaces.</summary>
        public void Calculate(string name, string expression) => Calculate(name, new Expression(new Words(Limited(expression))));

        /// <summary>Adds or replaces what <c>{value:as NAME}</c> shows, from entries such as <c>&lt;0=down|&gt;0=up|*=flat</c>.</summary>
        public void DefineMap(string name, string entries)
        {
            char[] cells = Names.From(name);
            MapEntry[] read = MapEntry.ReadAll(Limited(entries));
            lock (_gate)
            {
                _maps = _reading.Maps ??= new Maps(_values, _reading);
                _reading.Maps.Define(cells, read);
                _gate.Invalidate();
            }
        }

        /// <summary>Has a page take its turn only while a condition holds. If none may, the first shows.</summary>
        public void ShowOnlyWhen(string page, string condition) => DefineTurn(page, ReadCondition(condition));

        /// <summary>Takes that condition away.</summary>
        public void ShowAlways(string page) => DefineTurn(page, null);

        /// <summary>Sets how long one page stays; with 0, until a button turns it.</summary>
        public void SetRotationSeconds(string page, int seconds)
        {
            lock (_gate)
            {
                _pages.SetStay(_pages.Require(page), Accept(seconds, LongestSeconds, "the rotation time"));
            }
        }

        /// <summary>Shows an alert that ends by itself. Any alert that it covers comes back then.</summary>
        public void Notice(string text, int seconds)
        {
            char[] cells = Chars.TrimmedCells(Limited(text));
            if (cells.Length == 0 || seconds is < 1 or > LongestSeconds)
            {
                throw new ArgumentException("a notice has a text, and lasts 1 to " + LongestSeconds + " seconds");
            }

            lock (_gate)
            {
                _lamp.WokenAt = _gate.Time.Read();
                _stage.Alert.TakeRaised();
                _stage.Alert.ShowNotice(cells, _lamp.WokenAt + (seconds * 1000L));
                _gate.Invalidate();
            }
        }

        internal void Calculate(string name, Expression expression)
        {
            char[] cells = Names.From(name);
            lock (_gate)
            {
                _calculations ??= new Calculations(_values, _reading);
                ((Calculations)_calculations).Define(cells, expression);
                Rethink();
            }
        }

        internal void DefineTurn(string page, Term? condition)
        {
            lock (_gate)
            {
                if (condition == null)
                {
                    page = _pages.NameOf(_pages.Require(page));
                    _turns?.RemoveAbout(page);
                }
                else
                {
                    _turns ??= new Turns(_values, _reading, _stage.Pages);
                    _turns.Define(RuleAction.Show, condition, new Words(Limited(page)), _stage);
                }

                Rethink();
            }
        }

        internal string? StayAt(int index)
        {
            lock (_gate)
            {
                for (int page = 0; page < _pages.Count; page++)
                {
                    if (_pages.StayOf(page) != PageBook.UsualStay && index-- == 0)
                    {
                        return Names.AsWord(_pages.NameOf(page)) + " " + _pages.StayOf(page);
                    }
                }

                return null;
            }
        }
    }
}
