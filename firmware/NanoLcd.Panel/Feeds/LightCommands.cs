using System;

namespace NanoLcd.Panel
{
    /// <summary>The lines <c>backlight PERCENT COLOUR</c> and <c>contrast PERCENT</c>.</summary>
    internal static class LightCommands
    {
        public static void Backlight(StatusPanel panel, Words words)
        {
            int last = words.End;
            while (last > words.Start && !Chars.IsSpace(words.Text[last - 1]))
            {
                last--;
            }

            int colour = Colours.Parse(Chars.ToText(words.Text, last, words.End));
            var amount = new Words(words.Text, words.Start, colour == Colours.None ? words.End : last);
            int percent = amount.IsEmpty && colour != Colours.None ? panel.Backlight : Amounts.Percent("backlight", amount);
            if (colour != Colours.None)
            {
                panel.BacklightColour = colour;
            }

            panel.Backlight = percent;
        }

        /// <summary>Gives the cause if the line is not in that form.</summary>
        public static string? Contrast(StatusPanel panel, Words words)
        {
            try
            {
                panel.ContrastPercent = Amounts.Percent("contrast", words);
                return null;
            }
            catch (ArgumentException exception)
            {
                return exception.Message;
            }
        }
    }
}
