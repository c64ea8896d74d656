namespace NanoLcd
{
    /// <summary>The board's files. A call may throw, and a write may stop at any byte.</summary>
    internal interface IDrive
    {
        /// <summary>The name of the user's file: <c>panel.txt</c> on a board.</summary>
        string FileName { get; }

        /// <summary>It never throws: on a board, want of memory gives false too. So do not ask of a file that must be there.</summary>
        bool Exists(string name);

        IFile OpenToRead(string name);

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
