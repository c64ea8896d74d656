using System.Collections;
using NanoLcd.Panel;

namespace NanoLcd
{
    /// <summary>A line that begins with <c>setup</c>.</summary>
    internal sealed class SetupLine
    {
        private const string Word = "setup";

        private readonly string _rest;

        public SetupLine(string keyword, string rest, string place)
        {
            Keyword = keyword;
            _rest = rest;
            Place = place;
        }

        internal readonly string Keyword;

        /// <summary>What goes before an error, to say where the line is.</summary>
        internal readonly string Place;

        /// <summary>Why it was refused, or null.</summary>
        internal string? Error;

        /// <summary>What it is about. An encoder takes the place of buttons.</summary>
        public string Part => Keyword == "encoder" ? "buttons" : Keyword;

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
                if (Part is not ("wifi" or "mqtt") || (Part == "mqtt" && isBare))
                {
                    return new string(Cells.From(Text));
                }

                // In a line of the wrong form, even the first word may be the password.
                return "# setup " + Keyword + (words.IsEmpty || first.IndexOf('@') >= 0 ? string.Empty : " " + Words.Quote(new string(Cells.From(first)))) + " ...";
            }
        }

        /// <summary>Gives null for any other line.</summary>
        public static SetupLine? From(string text, string place)
        {
            // Only its beginning at first, because a small heap has no room for a second copy of a long line.
            text = text.TrimStart(' ', '\t', '\u00A0', '\u202F', '\u3000', '\uFEFF');
            if (text.Length <= Word.Length || text.Substring(0, Word.Length).ToLower() != Word)
            {
                return null;
            }

            var command = new SetupCommand();
            bool endsThere = Chars.IsSpace(text[Word.Length]) || text[Word.Length] is ':' or '=';
            bool isSetup = endsThere && command.Claims(new Words(text.Substring(Word.Length)));
            return isSetup ? new SetupLine(command.Subject, command.Arguments, place) : null;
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
    }
}
