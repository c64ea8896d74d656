using System;
using NanoLcd.Esp32;
using NanoLcd.I2c;
using NanoLcd.Panel;

namespace NanoLcd
{
    /// <summary>The line <c>setup bus KIND</c> with its pins. Those that it leaves out are the board's usual ones.</summary>
    internal static class BusLine
    {
        public const string Usage = "gpio4, gpio8, pcf8574, mcp23008, aip31068 or st7032, and then its pins";

        public static void Apply(Wiring wiring, SetupArguments arguments, Wiring usual, Geometry geometry)
        {
            string kind = arguments.TakeWord();
            if (kind is "gpio4" or "gpio8" or "gpio4-rw" or "gpio8-rw" or "parallel")
            {
                ApplyParallel(wiring, kind, arguments, usual.Data != null ? usual : ShippedWirings.For(wiring.Chip, isI2c: false));
            }
            else if (kind is "pcf8574" or "backpack" or "mcp23008" or "aip31068" or "st7032")
            {
                ApplyI2c(wiring, kind, arguments, usual.IsI2c ? usual : ShippedWirings.For(wiring.Chip, isI2c: true), geometry);
            }
            else
            {
                throw new ArgumentException("bus takes " + Usage + ", not " + Chars.Quote(kind));
            }
        }

        private static void ApplyParallel(Wiring wiring, string kind, SetupArguments pins, Wiring usual)
        {
            int registerSelect = pins.Take("rs", usual.RegisterSelect);
            int enable = pins.Take("e", usual.Enable);
            int readWrite = pins.Take("rw");
            int enable2 = pins.Take("e2");
            int enable3 = pins.Take("e3");
            int enable4 = pins.Take("e4");
            int[] data = pins.TakeNumbers("data") ?? usual.Data ?? new int[0];
            pins.RequireEnd("a parallel bus takes rs 13 e 4 data 21 22 23 25, and perhaps rw and e2 to e4");
            int width = kind.StartsWith("gpio8") || (kind == "parallel" && data.Length == 8) ? 8 : 4;
            bool isWired = registerSelect >= 0 && enable >= 0 && data.Length == width && (readWrite >= 0 || !kind.EndsWith("-rw"));
            foreach (int pin in data)
            {
                isWired &= pin >= 0;
            }

            if (!isWired)
            {
                throw new ArgumentException(kind + " needs rs, e" + (kind.EndsWith("-rw") ? ", rw" : string.Empty) + " and " + width + " data pins");
            }

            wiring.WithParallelBus(registerSelect, enable, data, readWrite, enable2);
            if (enable3 >= 0 || enable4 >= 0)
            {
                wiring.WithMoreEnables((enable2 | enable3 | enable4) >= 0 ? enable3 : throw new ArgumentException("e3 and e4 go together, and with e2"), enable4);
            }
        }

        private static void ApplyI2c(Wiring wiring, string kind, SetupArguments pins, Wiring usual, Geometry geometry)
        {
            int sda = pins.Take("sda", usual.Sda);
            int scl = pins.Take("scl", usual.Scl);
            int address = pins.Take("address");
            if (sda < 0 || scl < 0 || address is not (BackpackBus.AnyAddress or (>= 0x08 and <= 0x77)))
            {
                throw new ArgumentException("an I2C bus needs sda and scl, and its address is 0x08 to 0x77");
            }

            bool hasTwo = geometry.Controllers > 1;
            switch (kind)
            {
                case "mcp23008":
                    BackpackMap map = ReadMap(pins, isReadable: false) ?? (hasTwo ? BackpackMap.Adafruit40x4 : BackpackMap.Adafruit);
                    wiring.WithMcp23008(sda, scl, address < 0 ? Mcp23008Bus.UsualAddress : address, map);
                    break;
                case "aip31068":
                    RgbBacklight light = pins.TakeFlag("light") ? ModuleNames.LightOf(pins.TakeWord()) : RgbBacklight.Grove;
                    wiring.WithAip31068(sda, scl, light, address < 0 ? ControlByteBus.UsualAddress : address);
                    break;
                case "st7032":
                    wiring.WithSt7032(sda, scl, boosts: !pins.TakeFlag("5v"), address < 0 ? ControlByteBus.UsualAddress : address);
                    break;
                default:
                    wiring.WithBackpack(sda, scl, address, ReadMap(pins, isReadable: true) ?? (hasTwo ? BackpackMap.Common40x4 : null));
                    break;
            }

            pins.RequireEnd("an I2C bus takes sda 21 scl 22, and perhaps address 0x27 and its map or light");
        }

        private static BackpackMap? ReadMap(SetupArguments ports, bool isReadable)
        {
            ports.TakeFlag("map");
            if (isReadable && ports.TakeFlag("mjkdz"))
            {
                return BackpackMap.Mjkdz;
            }

            if (ports.TakeFlag("common") || ports.TakeNumbers("data") is not int[] data)
            {
                return null;
            }

            int readWrite = isReadable ? ports.Take("rw") : SetupArguments.NotWired;
            return new BackpackMap(ports.Take("rs"), ports.Take("e"), data, readWrite, ports.Take("light"), ports.TakeFlag("low"), ports.Take("e2"));
        }
    }
}
