namespace System.IO
{
    public enum FileMode { Create = 2, Open = 3 }

    public enum FileAccess { Read = 1, Write = 2 }

    public enum FileShare { ReadWrite = 3 }

    public static class File
    {
        public static bool Exists(string path) => throw null;
    }

    public class FileStream
    {
        public FileStream(string path, FileMode mode, FileAccess access, FileShare share, int bufferSize) => throw null;
        public int Read(byte[] buffer, int offset, int count) => throw null;
        public void Write(byte[] buffer, int offset, int count) => throw null;
        public void Close() => throw null;
    }
}
