using System;
using NanoLcd.Esp32;
using NanoLcd.Panel;

namespace NanoLcd
{
    /// <summary>Makes a wiring from the pins that setup lines state. The usual wiring gives the rest, where its pins are still free.</summary>
    internal sealed class WiringPlan
    {
        private readonly Setup _settings;
        private readonly Chip _realChip;
        private Wiring _usual;
        private Wiring _stated;
        private bool _hasBoard;
        private string _statedParts = string.Empty;

        public WiringPlan(Setup settings, Chip realChip)
        {
            _settings = settings;
            _realChip = realChip;

            // Another chip's pins may be this one's flash, and opening those would stop every boot.
            Wiring built = settings.Wiring;
            bool isSafe = realChip == Chip.Other ? !built.IsUsual : PinRules.Cover(built.Chip, realChip);
            _usual = isSafe ? built : ShippedWirings.For(realChip, built.IsI2c);
            _stated = new Wiring(_usual.Chip);
        }

        public void Apply(SetupLine line, SetupArguments arguments)
        {
            if (line.Part == "board")
            {
                ChooseBoard(arguments);
                return;
            }

            if (arguments.IsEmpty)
            {
                throw new ArgumentException(
                    "setup " + line.Keyword + (line.Part == "bus" ? " takes " + BusLine.Usage : " takes pin numbers, or none"));
            }

            Wiring trial = _stated.Copy();
            Wire(trial, line.Keyword, arguments);
            _stated = trial;
            _statedParts += line.Part + " ";
            if (line.Part == "bus" && _hasBoard)
            {
                _usual = ShippedWirings.For(trial.Chip, trial.IsI2c);
            }
        }

        public void SettleBus()
        {
            if (!IsStated("bus"))
            {
                _stated.TakeBusOf(_usual);
            }
        }

        public Wiring Finish()
        {
            if (_statedParts.Length == 0)
            {
                return _usual;
            }

            if (_stated.Chip == Chip.Other)
            {
                _stated.Warn("this chip is not known, so only the pins that setup lines name are used, and unchecked.");
            }

            Wiring usual = _usual;
            FillIn("feed", wiring => wiring.WithFeed(usual.Tx, usual.Rx));
            FillIn("buttons", wiring => wiring.TakeKeysOf(usual));
            FillIn("backlight", wiring => wiring.WithBacklight(wiring.IsI2c == usual.IsI2c ? usual.Backlight : SetupArguments.NotWired));
            return _stated;
        }

        private delegate void WiringStep(Wiring wiring);

        private bool IsStated(string part) => _statedParts.Contains(part);

        private void ChooseBoard(SetupArguments arguments)
        {
            const string Usage = "board takes wroom, wrover, pico, s2, s3, c3 or c6";
            string name = arguments.TakeWord();
            Chip chip = name switch
            {
                "wroom" or "devkitc" or "esp32" => Chip.Wroom,
                "wrover" => Chip.Wrover,
                "pico" or "pico-d4" => Chip.Pico,
                "s2" or "esp32-s2" => Chip.S2,
                "c6" or "esp32-c6" => Chip.C6,
                "s3" or "devkits3" or "esp32-s3" => Chip.S3,
                "c3" or "devkitc3" or "esp32-c3" => Chip.C3,
                _ => throw new ArgumentException(Usage + ", not " + Chars.Quote(name)),
            };
            arguments.RequireEnd(Usage);
            if (!PinRules.Cover(chip, _realChip))
            {
                throw new ArgumentException("this board is no " + name + ", whose pins could stop it");
            }

            _usual = ShippedWirings.For(chip, _usual.IsI2c);
            _stated = new Wiring(chip);
            _hasBoard = true;
        }

        private void Wire(Wiring wiring, string keyword, SetupArguments pins)
        {
            switch (keyword)
            {
                case "bus":
                    BusLine.Apply(wiring, pins, _usual, _settings.Geometry);
                    break;
                case "feed":
                    wiring.WithFeed(pins.TakeNext("tx"), pins.TakeNext("rx"));
                    pins.RequireEnd("feed takes tx 17 rx 16, or none");
                    Require(wiring.Tx < 0 == wiring.Rx < 0, "the feed needs both tx and rx");
                    break;
                case "buttons":
                    int[] buttons = { pins.TakeNext("next"), pins.TakeNext("previous"), pins.TakeNext("select"), pins.TakeNext("back") };
                    pins.RequireEnd("buttons takes the pins of next, previous, select and back");
                    Require(buttons[0] >= 0 || (buttons[1] & buttons[2] & buttons[3]) < 0, "there is always a next button");
                    wiring.WithButtons(buttons[0], buttons[1], buttons[2], buttons[3]);
                    break;
                case "encoder":
                    wiring.WithEncoder(pins.TakeNext("a"), pins.TakeNext("b"), pins.TakeNext("switch"));
                    pins.RequireEnd("encoder takes the pins of a, b and its switch");
                    Require(wiring.Encoder![0] < 0 == wiring.Encoder[1] < 0, "an encoder needs both a and b");
                    break;
                default:
                    wiring.WithBacklight(pins.TakeNext("pin"));
                    pins.RequireEnd("backlight takes one pin, or none");
                    break;
            }
        }

        private static void Require(bool holds, string error)
        {
            if (!holds)
            {
                throw new ArgumentException(error);
            }
        }

        private void FillIn(string part, WiringStep step)
        {
            try
            {
                Wiring trial = _stated.Copy();
                if (!IsStated(part))
                {
                    step(trial);
                    _stated = trial;
                }
            }
            catch (ArgumentException exception)
            {
                _stated.Warn(exception.Message + " That is left out.");
            }
        }
    }
}
