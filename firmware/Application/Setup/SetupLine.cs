using System.Collections;
using NanoLcd.Panel;

namespace NanoLcd
{
    /// <summary>What a setup line can be about. They are applied in this order, whatever the order of the lines.</summary>
    internal enum SetupPart
    {
        Board,
        Display,
        Bus,
        Feed,
        Keys,
        Backlight,
        Baud,
        Rom,
        Module,
        Wifi,
        Mqtt,
        Id,
        None,
    }

    /// <summary>A line that begins with <c>setup</c>.</summary>
    internal sealed class SetupLine
    {
        public const string Usage = "setup takes board, display, bus, feed, buttons, encoder, backlight, baud, rom, module, wifi, mqtt or id";

        private readonly string _rest;

        private SetupLine(SetupPart part, string keyword, string rest, string place)
        {
            Part = part;
            Keyword = keyword;
            _rest = rest;
            Place = place;
        }

        internal readonly SetupPart Part;
        internal readonly string Keyword;

        /// <summary>What goes before an error, to say where the line is.</summary>
        internal readonly string Place;

        /// <summary>Why it was refused, or null.</summary>
        internal string? Error;

        /// <summary>The words after the keyword, afresh.</summary>
        public Words Arguments => new(_rest);

        public string Text => "setup " + Keyword + " " + _rest;

        /// <summary>The line as <c>list</c> gives it. One that may have a password is a remark, lest it be sent back without that.</summary>
        public string Listed
        {
            get
            {
                Words words = Arguments;
                string first = words.TakeQuoted();
                bool isBare = words.IsEmpty && first.IndexOf('@') < 0;
                if (Part is not (SetupPart.Wifi or SetupPart.Mqtt) || (Part == SetupPart.Mqtt && isBare))
                {
                    return new string(Cells.From(Text));
                }

                // In a line of the wrong form, even the first word may be the password.
                return "# setup " + Keyword + (words.IsEmpty || first.IndexOf('@') >= 0 ? string.Empty : " " + Words.Quote(new string(Cells.From(first)))) + " ...";
            }
        }

        /// <summary>Gives null for any other line, and for one such as <c>setup id = 5</c>, which has always set a value.</summary>
        public static SetupLine? From(string text, string place)
        {
            var words = new Words(text);
            if (!words.TakeIf("setup"))
            {
                return null;
            }

            string keyword = words.Take().ToLower();
            SetupPart part = PartOf(keyword);
            string rest = words.Rest;
            bool assigns = words.Assigns;
            bool firstHasSign = words.Take().IndexOf('=') >= 0;
            bool mayHaveSign = part is SetupPart.Feed or SetupPart.Keys || (part is SetupPart.Wifi or SetupPart.Mqtt && !words.IsEmpty);
            return part == SetupPart.None || assigns || (firstHasSign && !mayHaveSign) ? null : new SetupLine(part, keyword, rest, place);
        }

        /// <summary>Takes the place of the lines about the same part.</summary>
        public void ReplaceIn(ArrayList lines)
        {
            for (int i = lines.Count - 1; i >= 0; i--)
            {
                if (((SetupLine)lines[i]!).Part == Part)
                {
                    lines.RemoveAt(i);
                }
            }

            lines.Add(this);
        }

        private static SetupPart PartOf(string keyword) => keyword switch
        {
            "board" => SetupPart.Board,
            "display" => SetupPart.Display,
            "bus" => SetupPart.Bus,
            "feed" => SetupPart.Feed,
            "buttons" or "encoder" => SetupPart.Keys,
            "backlight" => SetupPart.Backlight,
            "baud" => SetupPart.Baud,
            "rom" => SetupPart.Rom,
            "module" => SetupPart.Module,
            "wifi" => SetupPart.Wifi,
            "mqtt" => SetupPart.Mqtt,
            "id" => SetupPart.Id,
            _ => SetupPart.None,
        };
    }
}
