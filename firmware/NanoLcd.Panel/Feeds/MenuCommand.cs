namespace NanoLcd.Panel
{
    /// <summary>The line <c>menu NAME KIND ... LABEL</c>.</summary>
    internal static class MenuCommand
    {
        private const string Usage = "menu takes a name, and then number 5..30 step 0.5, toggle, choice eco|full or action, and perhaps a label";

        /// <summary>Gives the usage if the line is not in that form.</summary>
        public static string? Run(StatusPanel panel, Words words)
        {
            string name = words.TakeQuoted();
            switch (words.Take().ToLower())
            {
                case "number":
                    return Number(panel, name, words);
                case "toggle" when !words.Assigns:
                    panel.BindToggle(name, words.Rest);
                    return null;
                case "choice" when !words.Assigns:
                    string[] options = words.TakeQuoted().Split('|');
                    panel.BindChoice(name, options, words.Rest);
                    return null;
                case "action" when !words.Assigns:
                    panel.BindAction(name, words.Rest);
                    return null;
                default:
                    return Usage;
            }
        }

        private static string? Number(StatusPanel panel, string name, Words words)
        {
            var number = new Number();
            char[] range = words.Take().ToCharArray();
            if (!NumberRange.TryRead(range, 0, range.Length, number, out double lowest, out double highest))
            {
                return Usage;
            }

            // A label may begin with the word too.
            int label = words.Start;
            bool hasStep = words.TakeIf("step") && number.ReadBare(words.Take(), DecimalMark.Unstated);
            if (!hasStep)
            {
                words.SkipTo(label);
            }

            double span = highest - lowest;
            panel.BindNumber(name, lowest, highest, hasStep ? number.Value : span > 1 ? 1 : span / 10, words.Rest);
            return null;
        }
    }
}
