using System;

namespace NanoLcd
{
    /// <summary>The drive of a board that has none.</summary>
    internal sealed class NoDrive : IDrive
    {
        public string FileName => "panel.txt";

        public bool Exists(string name) => false;

        public IFile OpenToRead(string name) => throw new NotSupportedException();

        public IFile OpenToWrite(string name) => throw new NotSupportedException();
    }
}
