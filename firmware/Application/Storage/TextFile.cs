using System;
using NanoLcd.Panel;

namespace NanoLcd
{
    /// <summary>Reads a file's lines however an editor saved them: UTF-8, UTF-16 or Windows-1252, with any line ending.</summary>
    internal sealed class TextFile : IDisposable
    {
        /// <summary>Above the longest line that a panel lists.</summary>
        public const int LongestLine = 768;

        private const int End = -1;

        private readonly IFile? _file;
        private readonly byte[] _chunk = new byte[64];
        private readonly ByteDecoder _decoder = new();
        private char[] _line = new char[LongestLine / 8];
        private int _index;
        private int _count = -1;
        private int _made;
        private int _taken;
        private bool _afterReturn;

        // Where the first byte of a UTF-16 unit goes: 0 or 8. It is -1 in any other encoding.
        private int _firstShift = -1;

        /// <summary>Opens a file. One that may be missing, and is, has no lines.</summary>
        public TextFile(IDrive drive, string name, bool mayBeMissing) => _file = mayBeMissing && !drive.Exists(name) ? null : drive.OpenToRead(name);

        public bool Exists => _file != null;

        /// <summary>The number of the last line read, from 1.</summary>
        public int Number { get; private set; }

        /// <summary>Whether that line has been cut short.</summary>
        public bool IsCut { get; private set; }

        public string? ReadLine()
        {
            int length = 0;
            IsCut = false;
            for (int c; (c = ReadCharacter()) != End;)
            {
                // A zero would end a string on the device.
                if (c is 0 or '\uFEFF')
                {
                    continue;
                }

                bool endsPair = _afterReturn && c == '\n';
                _afterReturn = c == '\r';
                if (c is not ('\r' or '\n'))
                {
                    length = Append((char)c, length);
                }
                else if (!endsPair)
                {
                    return Complete(length);
                }
            }

            return length > 0 ? Complete(length) : null;
        }

        public void Dispose() => _file?.Close();

        private string Complete(int length)
        {
            Number++;
            return Chars.ToText(_line, 0, length);
        }

        private int Append(char c, int length)
        {
            if (length == LongestLine)
            {
                IsCut = true;
                return length;
            }

            if (length == _line.Length)
            {
                _line = (char[])Arrays.Widen(_line, new char[2 * length]);
            }

            _line[length] = c;
            return length + 1;
        }

        private int ReadCharacter()
        {
            while (_taken == _made)
            {
                int value = _index < _count ? _chunk[_index++] : ReadByte();
                if (_firstShift >= 0)
                {
                    int second = ReadByte();
                    return second == End ? End : (value << _firstShift) | (second << (8 - _firstShift));
                }

                _taken = 0;
                _made = value == End ? _decoder.Flush() : _decoder.Take(value);
                if (value == End && _made == 0)
                {
                    return End;
                }
            }

            return _decoder.Made[_taken++];
        }

        private int ReadByte()
        {
            if (_index >= _count && _count != 0)
            {
                bool isFirst = _count < 0;
                _index = 0;
                _count = _file == null ? 0 : _file.Read(_chunk);
                if (isFirst && _count > 1)
                {
                    _firstShift = ByteDecoder.Utf16ShiftOf(_chunk[0], _chunk[1]);
                }
            }

            return _index < _count ? _chunk[_index++] : End;
        }
    }
}
