using System.Collections;
using NanoLcd.Panel;

namespace NanoLcd.Mqtt
{
    /// <summary>One payload of device discovery, as the panel was at one moment. It is made in pieces, being too large to hold.</summary>
    internal sealed class Announcement
    {
        private const int FixedPieces = 6;

        private readonly Topics _topics;
        private readonly DecimalMark _mark;
        private readonly string _model;
        private readonly string[] _earlierKeys;

        // Each an Entity, or the key of one that has gone.
        private readonly ArrayList _components = new();

        /// <summary>A space follows each key. The revived ones have gone, and are announced again only to be removed.</summary>
        public Announcement(StatusPanel panel, Topics topics, string earlierKeys, string revivedKeys)
        {
            _earlierKeys = earlierKeys.Split(' ');
            _topics = topics;
            _mark = panel.DecimalMark;
            _model = "HD44780 " + panel.Screen.Columns + "x" + panel.Screen.Rows;
            AddPages(panel);
            AddItems(panel);
            foreach (string key in revivedKeys.Split(' '))
            {
                if (key.Length > 0 && !Has(Keys, key))
                {
                    Add(Entity.StandIn(key));
                    IsPassing = true;
                }
            }

            foreach (string key in _earlierKeys)
            {
                if (key.Length > 0 && !Has(Keys, key))
                {
                    _components.Add(key);
                    RemovedKeys += key + " ";
                    IsPassing = true;
                }
            }
        }

        public string Keys { get; private set; } = string.Empty;

        public string RemovedKeys { get; } = string.Empty;

        /// <summary>Whether it revives or removes something, so that another must follow.</summary>
        public bool IsPassing { get; }

        public bool RemovesRevived { get; set; }

        public int Pieces => FixedPieces + _components.Count + 1;

        public static bool Has(string keys, string key) => (" " + keys).IndexOf(" " + key + " ") >= 0;

        public byte[] PieceAt(int index) => Packets.Bytes(index < FixedPieces ? FixedPiece(index) : Component(index - FixedPieces));

        private void Add(Entity entity)
        {
            // Names are alike in any letter case, and keys are not.
            foreach (string key in _earlierKeys)
            {
                entity.Key = Entity.PlatformIn(key) == entity.Platform && Names.AreAlike(Entity.NameIn(key), entity.Name) ? key : entity.Key;
            }

            _components.Add(entity);
            Keys += entity.Key + " ";
        }

        private void AddItems(StatusPanel panel)
        {
            string actions = string.Empty;
            for (int index = 0; panel.Describe(Shelved.Items, index) is BoundItem item; index++)
            {
                Add(new Entity(Entity.PlatformOf(item.Kind), item.Name, item.Terms, item.Label));
                actions += item.Kind == MenuItemKind.Action ? "|" + item.Name : string.Empty;
            }

            if (actions.Length > 0)
            {
                Add(new Entity(Entity.Event, string.Empty, actions.Substring(1), "Action"));
            }
        }

        private void AddPages(StatusPanel panel)
        {
            string names = string.Empty;
            for (int page = 0; panel.PageNameAt(page) is string name; page++)
            {
                names += (page > 0 ? "|" : string.Empty) + name;
            }

            if (names.Length > 0)
            {
                Add(new Entity(Entity.Select, string.Empty, names, "Page"));
            }
        }

        // A component with nothing but its platform is removed.
        private string Component(int index)
        {
            if (index == _components.Count)
            {
                return "}}";
            }

            return _components[index] is string key ? ",\"" + key + "\":{\"p\":\"" + Entity.PlatformIn(key) + "\"}" : "," + ((Entity)_components[index]!).Describe(_topics, _mark);
        }

        private string FixedPiece(int index) => index switch
        {
            0 => "{\"dev\":{\"ids\":[\"nanolcd." + _topics.Id + "\"]" + Entity.Member("name", "NanoLcd " + _topics.Id) + Entity.Member("mdl", _model) + "}" +
                ",\"o\":{\"name\":\"NanoLcd\"}" + Topic("avty_t", "status") + ",\"cmps\":{",
            1 => Entity.Open(_topics, "alert", "notify", "Alert") + Topic("cmd_t", "cmd/alert") + "},",
            2 => Light(),
            3 => Entity.Open(_topics, "key", "event", "Key") + Topic("stat_t", "key") + Entity.Member("val_tpl", "{\"event_type\":\"{{ value }}\"}") +
                ",\"evt_typ\":[\"next\",\"previous\",\"select\",\"back\"]},",
            4 => Diagnostic("upsets", "Upsets") + Entity.Member("stat_cla", "total_increasing") + "},",
            _ => Diagnostic("uptime", "Uptime") + Entity.Member("dev_cla", "duration") + Entity.Member("unit_of_meas", "s") + "}",
        };

        private string Light()
        {
            string json = Entity.Open(_topics, "backlight", "light", "Backlight") + Topic("cmd_t", "cmd/backlight") + Topic("stat_t", "state/backlight");
            json += Topic("bri_cmd_t", "cmd/backlight") + Topic("bri_stat_t", "state/backlight") + ",\"bri_scl\":100";
            return json + Entity.Member("on_cmd_type", "brightness") + Entity.Member("stat_val_tpl", "{{ 'OFF' if value == '0' else 'ON' }}") + "},";
        }

        private string Diagnostic(string key, string label) =>
            Entity.Open(_topics, key, "sensor", label) + Topic("stat_t", "health") + Entity.Member("val_tpl", "{{ value_json." + key + " }}") + Entity.Member("ent_cat", "diagnostic");

        private string Topic(string key, string rest) => Entity.Member(key, _topics.Own + rest);
    }
}
