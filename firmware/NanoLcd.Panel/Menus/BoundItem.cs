namespace NanoLcd.Panel
{
    /// <summary>A menu item that stands for a value, as it was at one moment.</summary>
    internal sealed class BoundItem
    {
        /// <summary>The state of an item whose value is not one that it could have, as Home Assistant spells it.</summary>
        public const string Unknown = "None";

        public BoundItem(string name, MenuItemKind kind, string terms, string label, string? text)
        {
            Name = name;
            Kind = kind;
            Terms = terms;
            Label = label;
            Text = text;
        }

        internal readonly string Name;
        internal readonly MenuItemKind Kind;

        /// <summary><c>5..30 step 0.5</c> for a number, <c>eco|full</c> for a choice, and else nothing.</summary>
        internal readonly string Terms;

        /// <summary>Empty if the name serves.</summary>
        internal readonly string Label;

        /// <summary>Its value's text, or null if that is not set.</summary>
        internal readonly string? Text;
    }
}
