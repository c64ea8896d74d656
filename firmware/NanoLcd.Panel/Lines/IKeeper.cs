using System.Collections;

namespace NanoLcd.Panel
{
    /// <summary>What a program that has a drive does for the lines <c>save</c>, <c>setup</c> and <c>list</c>. Refusals are thrown.</summary>
    internal interface IKeeper
    {
        void Save();

        /// <summary>Checks and stores a setup line, for the next boot.</summary>
        void Setup(string keyword, string arguments);

        /// <summary>Gives the setup lines that the next boot will have, with no password.</summary>
        ArrayList ListSetup();
    }
}
