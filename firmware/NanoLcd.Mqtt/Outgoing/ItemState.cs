using NanoLcd.Panel;

namespace NanoLcd.Mqtt
{
    /// <summary>A menu value as others are told of it.</summary>
    internal static class ItemState
    {
        /// <summary>Gives the bare number, or the word as the menu spells it; or null for a text that the item could not have.</summary>
        public static string? Of(BoundItem item, string? text, DecimalMark mark)
        {
            if (text == null || item.Kind == MenuItemKind.Number)
            {
                return text == null ? null : NumberOf(item, text.ToCharArray(), mark);
            }

            if (item.Kind == MenuItemKind.Toggle && BoundItems.IsOn(text))
            {
                return "on";
            }

            if (item.Kind == MenuItemKind.Toggle)
            {
                return text.ToLower() is "off" or "false" or "no" or "0" ? "off" : null;
            }

            foreach (string option in item.Terms.Split('|'))
            {
                if (Names.AreAlike(option, text))
                {
                    return option;
                }
            }

            return null;
        }

        /// <summary>Gives a number as JSON and most devices want it: with a point, and without groups or a unit.</summary>
        public static string WithPoint(string text, DecimalMark mark)
        {
            var number = new Number();
            number.ReadBare(text, mark);
            return Written(number, DecimalMark.Point);
        }

        private static string? NumberOf(BoundItem item, char[] text, DecimalMark mark)
        {
            var number = new Number();
            NumberRange.TryRead(item.Terms.ToCharArray(), 0, item.Terms.IndexOf(BoundItems.StepWord), number, out double lowest, out double highest);
            if (!number.Read(text, 0, text.Length, mark) || !number.FillsText(text.Length) || number.Value < lowest || number.Value > highest)
            {
                return null;
            }

            // As it was written, if it is bare already.
            bool isBare = number.End == text.Length && number.Divider == '\0' && number.DigitsStart <= (text[0] == '-' ? 1 : 0);
            return isBare ? new string(text) : Written(number, mark);
        }

        private static string Written(Number number, DecimalMark mark)
        {
            var exact = new Exact();
            exact.Set(number.Mantissa, number.Scale);
            return exact.ToText(mark == DecimalMark.Comma ? mark : DecimalMark.Point);
        }
    }
}
