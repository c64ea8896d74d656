using NanoLcd.Panel;

namespace NanoLcd.Mqtt
{
    /// <summary>A menu item, or the choice of page, as Home Assistant is told of it.</summary>
    /// <remarks>Its key is its platform and its name, in letters that any id may have. The choice of page has no name.</remarks>
    internal sealed class Entity
    {
        private const int EscapeDigits = 4;

        private readonly MenuItemKind _kind;
        private readonly string _name;
        private readonly string _terms;
        private readonly string _label;

        public Entity(MenuItemKind kind, string name, string terms, string label)
        {
            _kind = kind;
            _name = name;
            _terms = terms;
            _label = label.Length > 0 ? label : name;
        }

        public string Key
        {
            get
            {
                string key = PlatformOf(_kind) + "_";
                foreach (char c in _name.ToCharArray())
                {
                    key += IsPlain(c) ? c.ToString() : "-" + ((int)c).ToString("X4");
                }

                return key;
            }
        }

        /// <summary>Gives the platform of a key, or null if it is none that <see cref="Key"/> makes.</summary>
        public static string? PlatformIn(string key)
        {
            string platform = key.Split('_')[0];
            bool isKey = platform is "number" or "switch" or "select" or "button" && key.Length > platform.Length;
            return isKey && Chars.IsMadeOf(key, "_-") ? platform : null;
        }

        public static string NameIn(string key)
        {
            char[] text = key.ToCharArray();
            int length = 0;
            for (int i = key.IndexOf('_') + 1; i < text.Length; i++)
            {
                int code = text[i] == '-' ? 0 : text[i];
                for (int last = text[i] == '-' ? i + EscapeDigits : i; i < last && i + 1 < text.Length;)
                {
                    code = (code << 4) | Chars.HexValue(text[++i]);
                }

                text[length++] = (char)code;
            }

            return Chars.ToText(text, 0, length);
        }

        /// <summary>Gives the start of any component, up to its own members.</summary>
        public static string Open(Topics topics, string key, string platform, string label) =>
            "\"" + key + "\":{\"p\":\"" + platform + "\"" + Member("uniq_id", UniquePrefixOf(topics) + key) + Member("name", label);

        public static string UniquePrefixOf(Topics topics) => "nanolcd." + topics.Id + ".";

        public static string Member(string key, string text) => ",\"" + key + "\":" + JsonText.Quote(text);

        public string Describe(Topics topics, DecimalMark mark)
        {
            string json = Open(topics, Key, PlatformOf(_kind), _label);
            if (_kind == MenuItemKind.Action)
            {
                return json + Member("cmd_t", topics.Own + "cmd/action") + Member("pl_prs", _name) + "}";
            }

            json += _name.Length == 0
                ? Member("cmd_t", topics.Own + "cmd/page") + Member("stat_t", topics.Own + "page")
                : Member("cmd_t", topics.Own + "set/" + Topics.LevelOf(_name)) + Member("stat_t", topics.StateOf(_name));
            return json + _kind switch { MenuItemKind.Number => Range(mark), MenuItemKind.Choice => Options(), _ => Member("pl_on", "on") + Member("pl_off", "off") } + "}";
        }

        private static bool IsPlain(char c) => c is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or '_' || Chars.IsDigit(c);

        private static string PlatformOf(MenuItemKind kind) =>
            kind switch { MenuItemKind.Number => "number", MenuItemKind.Toggle => "switch", MenuItemKind.Choice => "select", _ => "button" };

        // The terms are such as "5..30 step 0.5". Home Assistant refuses a step under 0.001.
        private string Range(DecimalMark mark)
        {
            int dots = _terms.IndexOf("..");
            int stepAt = _terms.IndexOf(BoundItems.StepWord);
            string step = _terms.Substring(stepAt + BoundItems.StepWord.Length);
            string json = ",\"min\":" + _terms.Substring(0, dots) + ",\"max\":" + _terms.Substring(dots + 2, stepAt - dots - 2);
            json += ",\"step\":" + (step.StartsWith("0.000") ? "0.001" : step) + Member("val_tpl", "{{ value | replace(',', '.') }}");
            return mark == DecimalMark.Comma ? json + Member("cmd_tpl", "{{ value | replace('.', ',') }}") : json;
        }

        private string Options()
        {
            string list = string.Empty;
            foreach (string option in _terms.Split('|'))
            {
                list += (list.Length > 0 ? "," : string.Empty) + JsonText.Quote(option);
            }

            return ",\"ops\":[" + list + "]";
        }
    }
}
