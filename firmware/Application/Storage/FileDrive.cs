#if !NO_DRIVE
using System.IO;

namespace NanoLcd
{
    /// <summary>A folder as the drive. nanoFramework has these members of System.IO too.</summary>
    internal sealed class FileDrive : IDrive
    {
        private readonly string _folder;

        /// <param name="folder">Its path, with the last separator.</param>
        /// <param name="fileName">The name of the user's file in it.</param>
        public FileDrive(string folder, string fileName)
        {
            _folder = folder;
            FileName = fileName;
        }

        public string FileName { get; }

        public IFile? OpenToRead(string name) => File.Exists(_folder + name) ? new OpenFile(_folder + name, FileMode.Open, FileAccess.Read) : null;

        public IFile OpenToWrite(string name) => new OpenFile(_folder + name, FileMode.Create, FileAccess.Write);

#pragma warning disable CA1001 // Close disposes it.
        private sealed class OpenFile : IFile
        {
            private readonly FileStream _stream;

            // Shared, because an editor may have the file open.
            public OpenFile(string path, FileMode mode, FileAccess access) => _stream = new FileStream(path, mode, access, FileShare.ReadWrite);

            public int Read(byte[] buffer) => _stream.Read(buffer, 0, buffer.Length);

            public void Write(byte[] bytes) => _stream.Write(bytes, 0, bytes.Length);

            public void Close() => _stream.Close();
        }
    }
}
#endif
