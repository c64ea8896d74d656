using System;

namespace NanoLcd.Panel
{
    /// <summary>One line that begins with a word of <see cref="Commands"/>. It is read first, and carried out apart from that.</summary>
    /// <remarks>The one way to refuse is to throw: <see cref="ArgumentException"/> for its form, and else <see cref="InvalidOperationException"/>.</remarks>
    internal abstract class LineCommand
    {
        internal string Word = string.Empty;

        /// <summary>Whether no value's name may begin with its word. Otherwise a line that it cannot read may still set a value.</summary>
        internal bool OwnsItsWord;

        /// <summary>Whether it happens once, and leaves nothing that could be saved or sent again.</summary>
        internal bool IsEvent;

        internal Origin Origin;

        /// <summary>The name of what it defines; empty for a setting of the whole panel.</summary>
        internal string Subject = string.Empty;

        /// <summary>The shelf whose texts are its lines. It then needs no <see cref="List"/>, which saves a full C3 one call.</summary>
        public virtual Shelved Lists => Shelved.None;

        /// <summary>Where two commands have one word: whether what follows the word is meant for this one.</summary>
        public virtual bool Suits(Words words) => true;

        /// <summary>Whether what follows its word can only have been meant for it, so that the line is never a value.</summary>
        public virtual bool Claims(Words words) => false;

        /// <summary>Takes what follows its word. It has no panel, so a line can be read where there is none.</summary>
        /// <remarks>A command that takes nothing leaves it as it is.</remarks>
        public virtual void Read(Words words)
        {
            if (!words.IsEmpty)
            {
                throw new ArgumentException("clear, list and save take nothing more");
            }
        }

        public abstract void Run(StatusPanel panel);

        /// <summary>Gives what follows its word in each of the lines that would build a panel again, from 0, and then null.</summary>
        public virtual string? List(StatusPanel panel, int index) => null;

        /// <summary>Lists a setting, unless it is as at first.</summary>
        protected static string? ListSetting(int index, int value, int usual) => index == 0 && value != usual ? value.ToString() : null;
    }
}
