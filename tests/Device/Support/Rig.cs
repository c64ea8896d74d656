using NanoLcd.Emulator;
using NanoLcd.Panel;

namespace NanoLcd.DeviceTests
{
    /// <summary>The firmware on the controller model. Each layer is made when a test first asks for it.</summary>
    internal sealed class Rig
    {
        private readonly CharacterRom _rom;
        private Screen? _screen;
        private StatusPanel? _panel;
        private PanelFeed? _feed;
        private string _replies = string.Empty;

        public Rig(int columns = 16, int rows = 2, bool canRead = false, CharacterRom? rom = null)
        {
            _rom = rom ?? CharacterRom.A00;
            Bus = new ModelBus(Clock, canRead);
            Lcd = new Hd44780(Bus, new Geometry(columns, rows));
        }

        public ModelClock Clock { get; } = new();

        public ModelBus Bus { get; }

        public Hd44780 Lcd { get; }

        public ControllerModel Model => Bus.Model;

        public Screen Screen => _screen ??= new Screen(Lcd, _rom);

        public StatusPanel Panel => _panel ??= new StatusPanel(Screen);

        public PanelFeed Feed => _feed ??= new PanelFeed(Panel, text => _replies += text);

        public static string Hex(byte[] bytes, int offset, int count)
        {
            string text = string.Empty;
            for (int i = offset; i < offset + count; i++)
            {
                text += (i == offset ? string.Empty : " ") + bytes[i].ToString("X2");
            }

            return text;
        }

        public int Code(int column, int row) => Model.Ddram[Model.AddressShownAt(row % 2, (row / 2 * Lcd.Geometry.Columns) + column)];

        /// <summary>Gives the rows of the custom glyph in a cell.</summary>
        public string Glyph(int column, int row) => Code(column, row) < 16 ? Hex(Model.Cgram, 8 * (Code(column, row) & 7), 8) : "none";

        /// <summary>Gives the rows divided by bars, with @ for a custom glyph.</summary>
        public string Shown()
        {
            int columns = Lcd.Geometry.Columns;
            char[] text = new char[((columns + 1) * Lcd.Geometry.Rows) - 1];
            for (int i = 0; i < text.Length; i++)
            {
                int code = i % (columns + 1) == columns ? '|' : Code(i % (columns + 1), i / (columns + 1));
                text[i] = code < 16 ? '@' : code < 128 && code != '\\' ? (char)code : _rom.CharacterAt(code);
            }

            return Model.DisplayOn ? new string(text) : "off";
        }

        public string Flushed()
        {
            Screen.Flush();
            return Shown();
        }

        /// <summary>Ticks the panel, or else the screen, every 100 ms, and gives what then shows.</summary>
        public string After(int milliseconds)
        {
            for (int gone = 0; gone <= milliseconds; gone += 100)
            {
                Clock.Sleep(gone == 0 ? 0 : 100);
                if (_panel != null)
                {
                    _panel.Tick();
                }
                else
                {
                    Screen.Tick();
                }
            }

            return Shown();
        }

        /// <summary>Feeds each character as the byte of that number, and gives the replies.</summary>
        public string Send(string bytes)
        {
            char[] characters = bytes.ToCharArray();
            byte[] raw = new byte[characters.Length];
            for (int i = 0; i < raw.Length; i++)
            {
                raw[i] = (byte)characters[i];
            }

            return Send(raw);
        }

        public string Send(byte[] bytes)
        {
            PanelFeed feed = Feed;
            TakeReplies();
            feed.Receive(bytes, 0, bytes.Length);
            return TakeReplies();
        }

        /// <summary>Carries out lines that are divided by semicolons, and gives the first row or else the first refusal.</summary>
        public string Do(string lines, int milliseconds = 0)
        {
            foreach (string line in lines.Split(';'))
            {
                if (PanelFeed.Execute(Panel, line) is string refusal)
                {
                    return "error: " + refusal;
                }
            }

            return After(milliseconds).Split('|')[0].TrimEnd();
        }

        /// <summary>Gives what the panel lists, divided by semicolons.</summary>
        public string Listed()
        {
            string lines = string.Empty;
            Panel.List(line => lines += (lines.Length > 0 ? ";" : string.Empty) + line);
            return lines;
        }

        public string TakeReplies()
        {
            string replies = _replies;
            _replies = string.Empty;
            return replies;
        }
    }
}
