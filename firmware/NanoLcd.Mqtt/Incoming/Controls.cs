using System;
using NanoLcd.Panel;

namespace NanoLcd.Mqtt
{
    /// <summary>The topics <c>set/NAME</c> and <c>cmd/CONTROL</c>. They are not lines, so no payload can carry a command.</summary>
    internal static class Controls
    {
        public const string Set = "set/", Command = "cmd/";

        public static void SetValue(StatusPanel panel, string name, string text, bool isRetained)
        {
            if (panel.ItemOf(name) is not BoundItem item || item.Kind == MenuItemKind.Action)
            {
                panel.Set(name, text);
                return;
            }

            // Deleting a retained message sends an empty one.
            if (text.Length == 0 || text == item.Text)
            {
                return;
            }

            if (!isRetained)
            {
                panel.ChangeItem(item, text);
            }
            else
            {
                panel.Set(name, LineProtocol.SkipsRetained(panel, name) is string cause ? throw new InvalidOperationException(cause) : text);
            }
        }

        public static void Run(StatusPanel panel, string control, string text, bool isRetained)
        {
            switch (control)
            {
                case "backlight":
                    var command = new BacklightCommand();
                    command.Read(new Words(text));
                    command.Run(panel);
                    panel.Wake();
                    break;
                case "page":
                    panel.ShowPage(text);
                    break;
                case "alert" or "action" when isRetained:
                    throw new InvalidOperationException("it is skipped, because a retained message would repeat it at each connection");
                case "alert":
                    panel.Alert(text);
                    break;
                case "action":
                    panel.ChooseAction(text);
                    break;
                default:
                    throw new ArgumentException("the controls are alert, backlight, page and action");
            }
        }
    }
}
