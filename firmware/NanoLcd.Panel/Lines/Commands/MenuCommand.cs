using System;

namespace NanoLcd.Panel
{
    [Manual("menu target number 5..30 step 0.5 Set point", "A menu item for a value: a number, a toggle, a choice a|b or an action")]
    internal sealed class MenuCommand : LineCommand
    {
        private const string Usage = "menu takes a name, and then number 5..30 step 0.5, toggle, choice eco|full or action, and perhaps a label";

        private double _lowest;
        private double _highest;
        private double _step;

        internal string Kind = string.Empty;
        internal string Options = string.Empty;
        internal string Label = string.Empty;

        // "menu last action = none" is a reading of that name.
        public override bool Claims(Words words)
        {
            Subject = words.BeginsAsValue && !Words.IsQuote(words.Text[words.Start]) ? string.Empty : words.TakeQuoted();
            int start = words.Start;
            Kind = Origin == Origin.Saved ? words.Take() : words.TakeKeyword();
            bool isReading = Kind == "action" && Chars.IndexOf(words.Text, '=', start, words.Start) < words.Start;
            return Subject.Length > 0 && Kind is "number" or "toggle" or "choice" or "action" && !isReading;
        }

        public override void Read(Words words)
        {
            if (!Claims(words))
            {
                throw new ArgumentException(Usage);
            }

            if (Kind == "number")
            {
                ReadNumber(words);
            }
            else if (Kind == "choice")
            {
                Options = words.TakeQuoted();
                RequireDifferent(words.IsStored ? string.Empty : Options);
            }

            Label = words.Rest;
        }

        public override void Run(StatusPanel panel)
        {
            switch (Kind)
            {
                case "number":
                    panel.BindNumber(Subject, _lowest, _highest, _step, Label);
                    break;
                case "choice":
                    panel.BindChoice(Subject, Options.Split('|'), Label);
                    break;
                case "toggle":
                    panel.BindToggle(Subject, Label);
                    break;
                default:
                    panel.BindAction(Subject, Label);
                    break;
            }
        }

        public override string? List(StatusPanel panel, int index)
        {
            if (panel.Describe(Shelved.Items, index) is not BoundItem item)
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

        private static void RequireDifferent(string options)
        {
            string seen = "|";
            foreach (string option in options.ToLower().Split('|'))
            {
                if (option.Length > 0 && seen.Contains("|" + option + "|"))
                {
                    throw new ArgumentException("a choice has " + Chars.Quote(option) + " twice");
                }

                seen += option + "|";
            }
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
            if (ahead.TakeKeyword() == "step" && number.ReadBare(ahead.Take(), DecimalMark.Unstated))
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
