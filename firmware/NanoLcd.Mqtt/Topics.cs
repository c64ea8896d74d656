using NanoLcd.Panel;

namespace NanoLcd.Mqtt
{
    /// <summary>The panel's topics, and how a name goes into one and comes back.</summary>
    internal sealed class Topics
    {
        public const string Root = "nanolcd/";
        public const string Everyone = Root + "all/";
        public const string HomeAssistantStatus = "homeassistant/status";

        public Topics(string id)
        {
            Id = id;
            Own = Root + id + "/";
            Discovery = "homeassistant/device/" + id + "/config";
        }

        public string Id { get; }

        public string Own { get; }

        public string Discovery { get; }

        /// <summary>Writes what has a meaning in a topic as %XX, so that any name is one level.</summary>
        public static string LevelOf(string name)
        {
            string level = string.Empty;
            foreach (char c in name.ToCharArray())
            {
                bool isSpecial = c is '+' or '#' or '/' or '%';
                level += isSpecial ? "%" + ((int)c).ToString("X2") : TopicFilter.IsForbidden(c) ? "?" : c.ToString();
            }

            return level;
        }

        public static string NameOf(string level)
        {
            char[] text = level.ToCharArray();
            int length = 0;
            for (int i = 0; i < text.Length; i++)
            {
                int code = text[i] == '%' && i + 2 < text.Length && text[i + 1] == '2' ? 0x20 | Chars.HexValue(text[i + 2]) : -1;
                bool isSpecial = code is '+' or '#' or '/' or '%';
                text[length++] = isSpecial ? (char)code : text[i];
                i += isSpecial ? 2 : 0;
            }

            return Chars.ToText(text, 0, length);
        }

        /// <summary>Gives the topic of a menu item's state. The light has taken <c>state/backlight</c>.</summary>
        public string StateOf(string name) => Own + (name == "backlight" ? "state/menu/" : "state/") + LevelOf(name);

        /// <summary>Gives each filter that a panel subscribes to, from 0, and then null.</summary>
        public string? FilterAt(int index) => index switch
        {
            0 => Own + "line",
            1 => Own + "set/#",
            2 => Own + "cmd/+",
            3 => Everyone + "line",
            4 => Everyone + "set/#",
            5 => HomeAssistantStatus,
            6 => Own + Subscriptions.Echo,
            7 => Own + Subscriptions.Echo + "/#",
            _ => null,
        };

        /// <summary>Gives what follows the panel's prefix, or that of all panels; or nothing.</summary>
        public string RestOf(string topic)
        {
            if (topic.StartsWith(Own))
            {
                return topic.Substring(Own.Length);
            }

            return topic.StartsWith(Everyone) ? topic.Substring(Everyone.Length) : string.Empty;
        }
    }
}
