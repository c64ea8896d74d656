using System.Collections;

namespace NanoLcd.Panel
{
    /// <summary>The lines that would build a panel again, made one at a time, so that they need never all be in memory.</summary>
    internal sealed class Listing
    {
        private const int SettingCount = 7;

        private readonly StatusPanel _panel;
        private readonly ValueTable _values;
        private readonly ArrayList? _setup;
        private readonly Part _last;
        private Part _part;
        private int _index;

        /// <param name="panel">The panel.</param>
        /// <param name="definitionsOnly">Whether to leave out the setup and the menu's values.</param>
        public Listing(StatusPanel panel, bool definitionsOnly = false)
        {
            _panel = panel;
            _values = panel.Values;
            _setup = definitionsOnly ? null : panel.Keeper?.ListSetup();
            _last = definitionsOnly ? Part.StaleTimes : Part.MenuValues;
        }

        private enum Part
        {
            Setup,
            Settings,
            Glyphs,
            Pages,
            Rules,
            Menu,
            Bindings,
            StaleTimes,
            MenuValues,
        }

        /// <summary>Gives the next line, or null after the last.</summary>
        public string? Next()
        {
            lock (_panel.Gate)
            {
                while (_part <= _last)
                {
                    if (_index >= Count())
                    {
                        _part++;
                        _index = 0;
                    }
                    else if (LineAt(_index++) is string line)
                    {
                        return line;
                    }
                }

                return null;
            }
        }

        private static string? Setting(string command, int value, int usual) => value == usual ? null : command + " " + value;

        private int Count() => _part switch
        {
            Part.Setup => _setup == null ? 0 : _setup.Count,
            Part.Settings => SettingCount,
            Part.Glyphs => _panel.Glyphs.Length,
            Part.Pages => _panel.Pages.Count,
            Part.Rules => _panel.Rules.Count,
            Part.Bindings => _panel.Bindings.Count,
            Part.StaleTimes => _panel.Values.Room,
            _ => _panel.BoundItems.Count,
        };

        private string? LineAt(int index) => _part switch
        {
            Part.Setup => (string?)_setup![index],
            Part.Settings => SettingAt(index),
            Part.Glyphs => Glyph(_panel.Glyphs[index]),
            Part.Pages => Page(_panel.Pages, index),
            Part.Rules => Rule(_panel.Rules, index),
            Part.Menu => Item(_panel.BoundItems, index),
            Part.Bindings => Binding(_panel.Bindings, index),
            Part.StaleTimes => StaleTime(index),
            _ => MenuValue(_panel.BoundItems.ValueOf(index)),
        };

        private string? SettingAt(int index) => index switch
        {
            0 => _panel.DecimalMark switch { DecimalMark.Point => "decimal point", DecimalMark.Comma => "decimal comma", _ => null },
            1 => _panel.ZoneRule is string rule ? "zone " + rule : null,
            2 => Setting("rotate", _panel.RotationSeconds, PagesView.UsualRotationSeconds),
            3 => Setting("stale", _panel.StaleSeconds, 0),
            4 => Setting("idle", _panel.IdleSeconds, 0),
            5 when _panel.BacklightColour != LcdBus.White => "backlight " + _panel.Backlight + " #" + _panel.BacklightColour.ToString("X6"),
            5 => Setting("backlight", _panel.Backlight, 100),
            _ => Setting("contrast", _panel.ContrastPercent, LcdBus.UsualContrast),
        };

        private string? Glyph(char character)
        {
            if (_panel.Screen.GetGlyph(character) is not byte[] rows)
            {
                return null;
            }

            string line = "glyph " + character;
            foreach (byte row in rows)
            {
                line += " " + row.ToString("X2");
            }

            return line;
        }

        // Only C# can give a page a name with a space in it.
        private string Page(PageBook pages, int page)
        {
            char[] name = pages.NameOf(page).ToCharArray();
            for (int i = 0; i < name.Length; i++)
            {
                name[i] = Chars.IsSpace(name[i]) ? '_' : name[i];
            }

            return "page " + new string(name) + " " + LayoutText.Of(_values, pages.StartOf(page), pages.EndOf(page));
        }

        private string Rule(RuleBook rules, int rule)
        {
            string test = rules.TestOf(rule) == RuleBook.Is ? "is " + Words.Quote(rules.OperandOf(rule)) : rules.TestOf(rule) + " " + rules.OperandOf(rule);
            return "when " + NameOf(rules.ValueOf(rule)) + " " + test + " alert " + LayoutText.Of(_values, rules.AlertStartOf(rule), rules.AlertEndOf(rule));
        }

        private string Item(BoundItems items, int item)
        {
            string kind = items.KindOf(item) switch
            {
                MenuItemKind.Number => "number " + items.TermsOf(item),
                MenuItemKind.Choice => "choice " + Words.Quote(items.TermsOf(item)),
                MenuItemKind.Toggle => "toggle",
                _ => "action",
            };
            return ("menu " + NameOf(items.ValueOf(item)) + " " + kind + " " + items.LabelOf(item)).TrimEnd();
        }

        private string Binding(Bindings bindings, int binding)
        {
            string path = bindings.PathOf(binding);
            return "bind " + NameOf(bindings.ValueOf(binding)) + " " + Words.Quote(bindings.TopicOf(binding)) + (path.Length > 0 ? " " + Words.Quote(path) : path);
        }

        private string? StaleTime(int value)
        {
            int seconds = _values.StaleSecondsOf(value);
            return _values.Has(value, ValueFlags.OwnStaleTime) ? "stale " + NameOf(value) + (seconds == 0 ? " off" : " " + seconds) : null;
        }

        // As JSON where the name could be taken for a command or a remark.
        private string? MenuValue(int value)
        {
            if (!_values.Has(value, ValueFlags.IsSet))
            {
                return null;
            }

            string name = _values.NameOf(value);
            bool isPlain = name.IndexOf(' ') < 0 && name[0] != '#';
            return isPlain ? name + "=" + _values.TextOf(value) : "{" + JsonText.Quote(name) + ":" + JsonText.Quote(_values.TextOf(value)) + "}";
        }

        private string NameOf(int value) => Words.Quote(_values.NameOf(value));
    }
}
