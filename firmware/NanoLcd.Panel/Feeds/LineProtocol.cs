using System;

namespace NanoLcd.Panel
{
    /// <summary>Tells what kind of line a line is, and carries it out.</summary>
    internal sealed class LineProtocol
    {
        private readonly StatusPanel _panel;
        private CellConverter? _converter;

        public LineProtocol(StatusPanel panel) => _panel = panel;

        /// <summary>Whether a trimmed line gets no answer.</summary>
        public static bool IsSkipped(char[] line, int start, int end) => start == end || line[start] == '#' || IsOwnReply(line, start, end);

        /// <summary>Carries out a trimmed line, which it may overwrite, and gives the cause if it is refused.</summary>
        /// <param name="line">The text.</param>
        /// <param name="start">Where it begins.</param>
        /// <param name="end">Where it ends.</param>
        /// <param name="isPlain">Whether it is known to be printable ASCII.</param>
        public string? Execute(char[] line, int start, int end, bool isPlain)
        {
            try
            {
                return Interpret(line, start, end, isPlain);
            }
            catch (ArgumentException exception)
            {
                return exception.Message;
            }
            catch (InvalidOperationException exception)
            {
                return exception.Message;
            }
        }

        // As a port that echoes sends them back. None of these forms has ever set a value.
        private static bool IsOwnReply(char[] line, int start, int end)
        {
            int wordEnd = start;
            while (wordEnd < end && line[wordEnd] is >= 'a' and <= 'z')
            {
                wordEnd++;
            }

            var word = (Reply)Keywords.Pack(line, start, wordEnd);
            if (wordEnd == end)
            {
                return word == Reply.Ok;
            }

            return line[wordEnd] switch
            {
                ':' => word == Reply.Error,
                ' ' => word is Reply.Ready or Reply.Key or Reply.Action && Chars.IndexOf(line, '=', wordEnd, end) == end && Chars.IndexOf(line, ':', wordEnd, end) == end,
                _ => false,
            };
        }

        private string? Interpret(char[] line, int start, int end, bool isPlain)
        {
            int sign = Chars.IndexOf(line, '=', start, end);
            if (TryCommand(line, start, sign, end))
            {
                return null;
            }

            if (sign == end)
            {
                return Chars.Quote(new Words(line, start, end).Take()) + " is no command: use NAME=VALUE, " + Commands.List;
            }

            Assign(line, start, sign, end, isPlain);
            return null;
        }

        private bool TryCommand(char[] line, int start, int sign, int end)
        {
            int wordEnd = start;
            while (wordEnd < end && !Chars.IsSpace(line[wordEnd]))
            {
                wordEnd++;
            }

            int next = wordEnd;
            Chars.Trim(line, ref next, ref end);
            Command command = next == sign && sign < end ? Command.None : Commands.Find(line, start, wordEnd);
            if (command == Command.None)
            {
                return false;
            }

            Commands.Run(_panel, command, new Words(line, next, end));
            return true;
        }

        private void Assign(char[] line, int nameStart, int sign, int end, bool isPlain)
        {
            int nameEnd = sign;
            int start = sign + 1;
            if (!isPlain)
            {
                _converter ??= new CellConverter();
                if (!CellConverter.FitsInPlace(line, nameStart, end) || end - start > PanelLimits.Line)
                {
                    _panel.Set(Chars.ToText(line, nameStart, nameEnd), Chars.ToText(line, start, end));
                    return;
                }

                nameEnd = _converter.ConvertInPlace(line, nameStart, nameEnd);
                end = _converter.ConvertInPlace(line, start, end);
            }

            Chars.Trim(line, ref nameStart, ref nameEnd);
            Chars.Trim(line, ref start, ref end);
            _panel.SetCells(line, nameStart, nameEnd, line, start, end);
        }
    }
}
