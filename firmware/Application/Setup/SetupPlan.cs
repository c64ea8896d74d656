using System;
using System.Collections;
using NanoLcd.Esp32;
using NanoLcd.Panel;

namespace NanoLcd
{
    /// <summary>Lays setup lines over the built-in settings. A bad line is reported and changes nothing.</summary>
    internal sealed class SetupPlan
    {
        private const int LowestBaud = 300, HighestBaud = 921_600;

        private readonly Setup _setup;
        private readonly BootErrors _errors;
        private readonly WiringPlan _wiring;

        public SetupPlan(Setup settings, Chip chip, BootErrors errors)
        {
            _setup = settings;
            _errors = errors;
            _wiring = new WiringPlan(settings, chip);
        }

        public Setup Apply(ArrayList lines)
        {
            SetupLine? display = null;
            for (var parts = new Words(SetupCommand.Keywords); !parts.IsEmpty;)
            {
                string part = parts.Take();
                foreach (SetupLine line in lines)
                {
                    if (line.Part == part && TryApply(line) && part == "display")
                    {
                        display = line;
                    }
                }

                // Before any other pin is given out, because errors are shown on the glass.
                if (part == "bus")
                {
                    _wiring.SettleBus();
                }
            }

            _setup.Override?.Invoke(_setup.Network);
            _setup.Wiring = _wiring.Finish();
            if (display != null && _setup.Wiring.Enables < _setup.Geometry.Controllers)
            {
                Refuse(display, "a " + _setup.Geometry.ToString() + " needs " + _setup.Geometry.Controllers + " enable lines, e2 among them, which this bus lacks");
                _setup.Geometry = new Geometry(40, 2);
            }

            foreach (SetupLine line in lines)
            {
                // The port refuses it. In a file it only warns, because earlier releases took the line.
                if (line.Error == null && IdleOptionOf(line) is string idle)
                {
                    line.Error = idle;
                    _setup.Wiring.Warn(line.Place + idle);
                }
            }

            return _setup;
        }

        private static int BaudOf(Words words)
        {
            bool isBaud = SetupArguments.TryNumber(words.Rest, out int baud) && baud is >= LowestBaud and <= HighestBaud;
            return isBaud ? baud : throw new ArgumentException("baud takes " + LowestBaud + " to " + HighestBaud + ", not " + Chars.Quote(words.Rest));
        }

        private static string? IdleOptionOf(SetupLine line)
        {
            string words = " " + line.Arguments.Rest.ToLower() + " ";
            bool namesPorts = words.Contains("data") || words.Contains("mjkdz") || words.Contains("common");
            return line.Part switch
            {
                "display" when words.Contains("split") && words.Contains("order") => "a 16x1-split has one controller, and takes no order",
                "bus" when words.Contains(" map ") && !namesPorts => "map takes common, mjkdz, or ports such as rs 0 e 2 data 4 5 6 7",
                _ => null,
            };
        }

        private bool TryApply(SetupLine line)
        {
            try
            {
                Apply(line, line.Arguments);
                return true;
            }
            catch (ArgumentException exception)
            {
                Refuse(line, exception.Message);
                return false;
            }
        }

        private void Apply(SetupLine line, Words words)
        {
            switch (line.Part)
            {
                case "display":
                    _setup.Geometry = ModuleNames.GeometryOf(words.Rest);
                    break;
                case "rom":
                    _setup.Rom = ModuleNames.ReadRom(words);
                    break;
                case "module":
                    _setup.Timing = ModuleNames.ReadTiming(new SetupArguments(words));
                    break;
                case "baud":
                    _setup.Baud = BaudOf(words);
                    break;
                case "wifi":
                    _setup.Network.ReadWifi(words);
                    break;
                case "mqtt":
                    _setup.Network.ReadBroker(words);
                    break;
                case "id":
                    _setup.Network.ReadId(words);
                    break;
                default:
                    _wiring.Apply(line, new SetupArguments(words));
                    break;
            }
        }

        private void Refuse(SetupLine line, string error)
        {
            line.Error = error;
            _errors.Add(line.Place + error);
        }
    }
}
