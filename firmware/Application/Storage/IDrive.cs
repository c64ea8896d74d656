namespace NanoLcd
{
    /// <summary>The board's files. Any call may throw, and a write may stop at any byte.</summary>
    internal interface IDrive
    {
        /// <summary>The name of the user's file: <c>panel.txt</c> on a board.</summary>
        string FileName { get; }

        /// <summary>Gives null if there is no such file.</summary>
        IFile? OpenToRead(string name);

        /// <summary>Makes a file, or empties it.</summary>
        IFile OpenToWrite(string name);
    }

    internal interface IFile
    {
        /// <summary>Gives the number of bytes read, which is 0 at the end.</summary>
        int Read(byte[] buffer);

        void Write(byte[] bytes);

        void Close();
    }
}
