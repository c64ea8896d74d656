using NanoLcd.Widgets;

namespace NanoLcd.Panel
{
    /// <summary>Draws an alert, wrapped by word. The last row scrolls through whatever is left.</summary>
    internal static class AlertView
    {
        public static void Draw(Canvas canvas, char[] text)
        {
            int start = 0;
            while (start < text.Length)
            {
                int end = canvas.RowsLeft == 1 || text.Length - start <= canvas.Columns ? text.Length : BreakAfter(text, start, canvas.Columns);
                canvas.Put(canvas.Line, 0, canvas.Columns, text, start, end - start, Alignment.Left);
                canvas.EndRow();
                start = end;
                while (start < text.Length && text[start] == ' ')
                {
                    start++;
                }
            }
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
