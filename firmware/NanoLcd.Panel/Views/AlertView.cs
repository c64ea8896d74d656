using NanoLcd.Widgets;

namespace NanoLcd.Panel
{
    /// <summary>An alert, wrapped by word. The last row scrolls through whatever is left. Any key clears it.</summary>
    internal sealed class AlertView : View
    {
        private char[]? _text;

        public bool IsUp => _text != null;

        /// <summary>Puts a text up, or none, and tells whether it is another than before.</summary>
        public bool Show(char[] text)
        {
            bool differs = _text == null || _text.Length != text.Length || !Names.AreAlike(_text, 0, text, 0, text.Length);
            _text = text.Length > 0 ? text : null;
            return differs;
        }

        public override MenuItem? Press(Key key, long now)
        {
            _text = null;
            return null;
        }

        public override long Draw(Canvas canvas)
        {
            DrawWrapped(canvas, _text!, _text!.Length);
            return long.MaxValue;
        }

        private static void DrawWrapped(Canvas canvas, char[] text, int length)
        {
            int row = 0;
            for (int start = 0; start < length; row++)
            {
                bool takesTheRest = row == canvas.Rows - 1 || length - start <= canvas.Columns;
                int end = takesTheRest ? length : BreakAfter(text, start, canvas.Columns);
                if (canvas.IsDue(row))
                {
                    canvas.BeginRow(row);
                    canvas.Put(canvas.Line, 0, canvas.Columns, text, start, end - start, Alignment.Left);
                    canvas.EndRow();
                }

                start = end;
                while (start < length && text[start] == ' ')
                {
                    start++;
                }
            }

            canvas.BlankFrom(row);
        }

        private static int BreakAfter(char[] text, int start, int columns)
        {
            int end = start + columns;
            while (end > start && text[end] != ' ')
            {
                end--;
            }

            return end > start ? end : start + columns;
        }
    }
}
