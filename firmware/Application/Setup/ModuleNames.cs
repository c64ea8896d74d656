using System;
using NanoLcd.I2c;
using NanoLcd.Panel;

namespace NanoLcd
{
    /// <summary>Sizes, ROMs, backlights and timing profiles as setup lines name them.</summary>
    internal static class ModuleNames
    {
        public const string Roms = "a00, a02, russian, st7066u-0b";
        public const string Lights = "grove, grove5, dfrobot, dfrobot1.1, dfrobot2, waveshare, none";
        public const string Modules = "any, edm1602-19, c1602a, lcm1602b, densitron, dem16217, dem16217-3v, ws0010";

        public static Geometry GeometryOf(string written)
        {
            string[] parts = written.Split(':');
            var words = new SetupArguments(new Words(parts.Length == 2 ? parts[0] + " order " + parts[1] : written));
            int[]? order = words.TakeNumbers("order");
            string size = string.Empty;
            while (!words.IsEmpty)
            {
                size += words.TakeWord();
            }

            if (size == "16x1-split")
            {
                return Geometry.Lcd16x1Split;
            }

            parts = size.Split('x', '×');
            if (parts.Length != 2 || !SetupArguments.TryNumber(parts[0], out int columns) || !SetupArguments.TryNumber(parts[1], out int rows))
            {
                throw new ArgumentException("a size is COLSxROWS, such as 20x4, or 16x1-split, not " + Chars.Quote(written));
            }

            return order == null ? new Geometry(columns, rows) : new Geometry(columns, rows).WithOrder(order);
        }

        public static CharacterRom RomOf(string name) => name.ToLower() switch
        {
            "a00" => CharacterRom.A00,
            "a02" => CharacterRom.A02,
            "russian" => CharacterRom.Russian,
            "st7066u-0b" => CharacterRom.St7066U0B,
            _ => throw new ArgumentException("rom takes one of " + Roms + ", not " + Chars.Quote(name)),
        };

        public static RgbBacklight LightOf(string name) => name.ToLower() switch
        {
            "grove" => RgbBacklight.Grove,
            "grove5" => RgbBacklight.Grove5,
            "dfrobot" or "waveshare" => RgbBacklight.DfRobot,
            "dfrobot1.1" => RgbBacklight.DfRobot11,
            "dfrobot2" => RgbBacklight.DfRobot2,
            "none" => RgbBacklight.None,
            _ => throw new ArgumentException("light takes one of " + Lights + ", not " + Chars.Quote(name)),
        };

        public static ModuleTiming TimingOf(string name) => name.ToLower() switch
        {
            "any" => ModuleTiming.Any,
            "edm1602-19" => ModuleTiming.Edm160219,
            "c1602a" => ModuleTiming.C1602A,
            "lcm1602b" => ModuleTiming.Lcm1602B,
            "densitron" => ModuleTiming.Densitron,
            "dem16217" => ModuleTiming.Dem16217,
            "dem16217-3v" => ModuleTiming.Dem16217At3V,
            "ws0010" => ModuleTiming.Ws0010,
            _ => throw new ArgumentException("module takes one of " + Modules + ", not " + Chars.Quote(name)),
        };

        /// <summary>Reads a ROM's name, and then any codes at which this one differs, each with the characters from there on.</summary>
        public static CharacterRom ReadRom(Words words)
        {
            const int FirstCode = 0x10, Codes = 0x100;
            CharacterRom rom = RomOf(words.Take());
            if (words.IsEmpty)
            {
                return rom;
            }

            char[] table = new char[Codes];
            for (int code = FirstCode; code < Codes; code++)
            {
                table[code] = rom.CharacterAt(code);
            }

            while (!words.IsEmpty)
            {
                SetupArguments.TryNumber(words.Take().ToLower(), out int code);
                char[] characters = Cells.From(words.Take());
                if (code < FirstCode || characters.Length == 0 || code + characters.Length > Codes)
                {
                    throw new ArgumentException("after a ROM's name come codes of 0x10 to 0xFF, each with its characters, such as 0x80 Çüé");
                }

                Array.Copy(characters, 0, table, code, characters.Length);
            }

            return new CharacterRom(rom.Name, Chars.ToText(table, FirstCode, Codes), lowBaseline: rom.Name == CharacterRom.A02.Name);
        }

        public static ModuleTiming ReadTiming(SetupArguments arguments)
        {
            const string Usage = "after a module's name may come khz 150, power-on 100 and waits 80 3000";
            ModuleTiming timing = TimingOf(arguments.TakeWord());
            timing = timing.WithSlowestOscillator(arguments.Take("khz", timing.SlowestKilohertz)).WithPowerOnWait(arguments.Take("power-on", timing.PowerOnMilliseconds));
            if (arguments.TakeNumbers("waits") is int[] waits)
            {
                timing = waits.Length == 2 ? timing.WithWaits(waits[0], waits[1]) : throw new ArgumentException(Usage);
            }

            arguments.RequireEnd(Usage);
            return timing;
        }
    }
}
