using System;
using NanoLcd.Panel;

namespace NanoLcd
{
    /// <summary>Reads a file's lines however an editor saved them: UTF-8, UTF-16 or Windows-1252, with any line ending.</summary>
    internal sealed class TextFile : IDisposable
    {
        public const int LongestLine = LineGrammar.LongestDefinition;

        private const int End = -1;

        private readonly IFile? _file;
        private readonly byte[] _chunk = new byte[64];
        private readonly ByteDecoder _decoder = new();
        private readonly char[] _piece = new char[48];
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

        /// <summary>The <see cref="Checksum"/> of all lines so far, whole even where they were cut.</summary>
        public uint Sum { get; private set; } = Checksum.Start;

        // A line is put together from pieces, because the device holds a string in half the room of an array.
        public string? ReadLine(int mostCharacters = LongestLine)
        {
            string line = string.Empty;
            int length = 0;
            int held = 0;
            int c;
            while ((c = ReadInLine()) is not (End or '\n'))
            {
                Sum = Checksum.Add(Sum, (char)c);
                if (++length > mostCharacters)
                {
                    continue;
                }

                _piece[held++] = (char)c;
                bool awaitsItsPair = c is >= 0xD800 and < 0xDC00 && held < _piece.Length;
                if (held >= _piece.Length - 1 && !awaitsItsPair)
                {
                    line += Chars.ToText(_piece, 0, held);
                    held = 0;
                }
            }

            if (c == End && length == 0)
            {
                return null;
            }

            Number++;
            IsCut = length > mostCharacters;
            Sum = Checksum.Add(Sum, '\n');
            return line + Chars.ToText(_piece, 0, held);
        }

        public void Dispose() => _file?.Close();

        // Gives any line end as a line feed.
        private int ReadInLine()
        {
            while (true)
            {
                // A zero would end a string on the device.
                int c = ReadCharacter();
                if (c is 0 or '\uFEFF')
                {
                    continue;
                }

                bool endsPair = _afterReturn && c == '\n';
                _afterReturn = c == '\r';
                if (!endsPair)
                {
                    return _afterReturn ? '\n' : c;
                }
            }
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
