using System;

namespace NanoLcd.Panel
{
    /// <summary>What <c>nanolcd</c> shows of a command or a format. On a board it stays in flash, and is never read.</summary>
    [AttributeUsage(AttributeTargets.Class)]
    internal sealed class ManualAttribute : Attribute
    {
        public ManualAttribute(string example, string meaning)
        {
            Example = example;
            Meaning = meaning;
        }

        public string Example { get; }

        public string Meaning { get; }
    }
}
