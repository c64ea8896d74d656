using NanoLcd.Panel;

namespace NanoLcd.Mqtt
{
    /// <summary>A menu item, the choice of page, or the event of an action, as Home Assistant is told of it.</summary>
    /// <remarks>Its key is its platform and its name, in letters that any id may have. The last two have no name.</remarks>
    internal sealed class Entity
    {
        public const string Number = "number", Switch = "switch", Select = "select", Button = "button", Event = "event";

        private const int EscapeDigits = 4;

        private readonly string _terms;
        private readonly string _label;

        public Entity(string platform, string name, string terms, string label)
        {
            Platform = platform;
            Name = name;
            _terms = terms;
            _label = label.Length > 0 ? label : name;
            Key = platform + "_";
            foreach (char c in name.ToCharArray())
            {
                Key += IsPlain(c) ? c.ToString() : "-" + ((int)c).ToString("X4");
            }
        }

        internal readonly string Platform;
        internal readonly string Name;
        internal string Key;

        /// <summary>Makes the least that Home Assistant takes for the entity of a key.</summary>
        public static Entity StandIn(string key)
        {
            string platform = PlatformIn(key)!;
            return new Entity(platform, NameIn(key), platform == Number ? "0..1" + BoundItems.StepWord + "1" : "-", "Removed") { Key = key };
        }

        public static string PlatformOf(MenuItemKind kind) => kind switch
        {
            MenuItemKind.Number => Number,
            MenuItemKind.Toggle => Switch,
            MenuItemKind.Choice => Select,
            _ => Button,
        };

        /// <summary>Gives the platform of a key, or null if it is none that <see cref="Key"/> makes.</summary>
        public static string? PlatformIn(string key)
        {
            string platform = key.Split('_')[0];
            bool isKey = platform is Number or Switch or Select or Button or Event && key.Length > platform.Length;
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
            string topicsOfValue = Name.Length == 0
                ? Member("cmd_t", topics.Own + "cmd/page") + Member("stat_t", topics.Own + States.ChosenPage)
                : Member("cmd_t", topics.Own + "set/" + Topics.LevelOf(Name)) + Member("stat_t", topics.StateOf(Name));
            string members = Platform switch
            {
                Number => topicsOfValue + Range(mark),
                Select => topicsOfValue + ListOfTerms("ops"),
                Switch => topicsOfValue + Member("pl_on", "on") + Member("pl_off", "off"),
                Button => Member("cmd_t", topics.Own + "cmd/action") + Member("pl_prs", Name),
                _ => Member("stat_t", topics.Own + "action") + Member("val_tpl", "{\"event_type\":{{ value | to_json }} }") + ListOfTerms("evt_typ"),
            };
            return Open(topics, Key, Platform, _label) + members + "}";
        }

        private static bool IsPlain(char c) => c is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or '_' || Chars.IsDigit(c);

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

        private string ListOfTerms(string key)
        {
            string list = string.Empty;
            foreach (string option in _terms.Split('|'))
            {
                list += (list.Length > 0 ? "," : string.Empty) + JsonText.Quote(option);
            }

            return ",\"" + key + "\":[" + list + "]";
        }
    }
}
