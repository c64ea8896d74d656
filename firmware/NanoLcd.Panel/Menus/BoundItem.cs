namespace NanoLcd.Panel
{
    /// <summary>A menu item that stands for a value, as it was at one moment.</summary>
    internal sealed class BoundItem
    {
        /// <summary>The state of an item whose value is not one that it could have, as Home Assistant spells it.</summary>
        public const string Unknown = "None";

        internal string Name = string.Empty;
        internal MenuItemKind Kind;

        /// <summary><c>5..30 step 0.5</c> for a number, <c>eco|full</c> for a choice, and else nothing.</summary>
        internal string Terms = string.Empty;

        /// <summary>Empty if the name serves.</summary>
        internal string Label = string.Empty;

        /// <summary>Its value's text, or null if that is not set.</summary>
        internal string? Text;

        /// <summary>Whether its value follows a topic.</summary>
        internal bool FollowsTopic;

        /// <summary>Its value's bit in <see cref="ValueTable.ChangedSettings"/>.</summary>
        internal long Bit;
    }
}
