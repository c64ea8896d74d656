#if !NO_DRIVE
using System.IO;

namespace NanoLcd
{
    /// <summary>A folder as the drive. nanoFramework has these members of System.IO too.</summary>
    internal sealed class FileDrive : IDrive
    {
        private const int Unbuffered = 0;

        private readonly string _folder;

        /// <param name="folder">Its path, with the last separator.</param>
        /// <param name="fileName">The name of the user's file in it.</param>
        public FileDrive(string folder, string fileName)
        {
            _folder = folder;
            FileName = fileName;
        }

        public string FileName { get; }

        public bool Exists(string name) => File.Exists(_folder + name);

        // Shared, because an editor may have the file open. Opening goes deep, so no call is spent on the way to it.
        public IFile OpenToRead(string name) => new OpenFile(new FileStream(_folder + name, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, Unbuffered));

        public IFile OpenToWrite(string name) => new OpenFile(new FileStream(_folder + name, FileMode.Create, FileAccess.Write, FileShare.ReadWrite, Unbuffered));

        private sealed class OpenFile : IFile
        {
            private readonly FileStream _stream;

            public OpenFile(FileStream stream) => _stream = stream;

            public int Read(byte[] buffer) => _stream.Read(buffer, 0, buffer.Length);

            public void Write(byte[] bytes) => _stream.Write(bytes, 0, bytes.Length);

            public void Close() => _stream.Close();
        }
    }
}
#endif
