using System.Collections;

namespace NanoLcd.Panel
{
    /// <summary>What a program that has a drive does for the lines <c>save</c>, <c>setup</c> and <c>list</c>. Refusals are thrown.</summary>
    internal interface IKeeper
    {
        /// <param name="isRationed">Whether it comes from the network, where anyone might wear the flash out.</param>
        void Save(bool isRationed);

        /// <summary>Checks and stores a setup line, for the next boot.</summary>
        void Setup(string keyword, string arguments);

        /// <summary>Gives the setup lines that the next boot will have, with no password.</summary>
        ArrayList ListSetup();
    }
}
