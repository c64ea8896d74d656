using System;

namespace NanoLcd.Panel
{
    internal sealed class MenuCommand : LineCommand
    {
        private const string Usage = "menu takes a name, and then number 5..30 step 0.5, toggle, choice eco|full or action, and perhaps a label";

        private string _name = string.Empty;
        private string _kind = string.Empty;
        private string _options = string.Empty;
        private string _label = string.Empty;
        private double _lowest;
        private double _highest;
        private double _step;

        public override string Word => "menu";

        public override string Example => "menu target number 5..30 step 0.5 Set point";

        public override string Meaning => "A menu item for a value: a number, a toggle, a choice a|b or an action";

        public override string Subject => _name;

        public override void Read(Words words)
        {
            _name = words.TakeQuoted();
            _kind = words.Take().ToLower();
            if (_kind is not ("number" or "toggle" or "choice" or "action") || words.Assigns)
            {
                throw new ArgumentException(Usage);
            }

            if (_kind == "number")
            {
                ReadNumber(words);
            }
            else if (_kind == "choice")
            {
                _options = words.TakeQuoted();
            }

            _label = words.Rest;
        }

        public override void Run(StatusPanel panel)
        {
            switch (_kind)
            {
                case "number":
                    panel.BindNumber(_name, _lowest, _highest, _step, _label);
                    break;
                case "choice":
                    panel.BindChoice(_name, _options.Split('|'), _label);
                    break;
                case "toggle":
                    panel.BindToggle(_name, _label);
                    break;
                default:
                    panel.BindAction(_name, _label);
                    break;
            }
        }

        public override string? List(StatusPanel panel, int index)
        {
            if (panel.ItemAt(index) is not BoundItem item)
            {
                return null;
            }

            string kind = item.Kind switch
            {
                MenuItemKind.Number => "number " + item.Terms,
                MenuItemKind.Choice => "choice " + Words.Quote(item.Terms),
                MenuItemKind.Toggle => "toggle",
                _ => "action",
            };
            return (Words.Quote(item.Name) + " " + kind + " " + item.Label).TrimEnd();
        }

        private void ReadNumber(Words words)
        {
            var number = new Number();
            char[] range = words.Take().ToCharArray();
            if (!NumberRange.TryRead(range, 0, range.Length, number, out _lowest, out _highest))
            {
                throw new ArgumentException(Usage);
            }

            // A label may begin with the word too.
            Words ahead = words.Copy();
            if (ahead.TakeIf("step") && number.ReadBare(ahead.Take(), DecimalMark.Unstated))
            {
                _step = number.Value;
                words.SkipTo(ahead.Start);
                return;
            }

            double span = _highest - _lowest;
            _step = span > 1 ? 1 : span / 10;
        }
    }
}
