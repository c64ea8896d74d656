using System;

namespace NanoLcd.Panel
{
    /// <summary>A host's own picture, as Matrix Orbital's protocol draws it: raw codes, a cursor, eight glyphs and a backlight.</summary>
    internal sealed class HostView : View
    {
        private const char FirstGlyph = '\uE6F8';

        private readonly Screen _screen;
        private readonly byte[] _codes;
        private readonly int _columns;
        private int _column;
        private int _row;
        private int _definedGlyphs;

        public HostView(Screen screen)
        {
            _screen = screen;
            _columns = screen.Columns;
            _codes = new byte[_columns * screen.Rows];
            Clear();
        }

        public long HeardAt { get; set; }

        public bool Wraps { get; set; } = true;

        public bool Scrolls { get; set; }

        public CursorStyle Cursor { get; set; }

        public int Brightness { get; set; } = 100;

        /// <summary>When the backlight goes off.</summary>
        public long LitUntil { get; set; } = long.MaxValue;

        public void Clear()
        {
            Blank(0);
            MoveTo(0, 0);
        }

        public void MoveTo(int column, int row)
        {
            _column = column < 0 ? 0 : column > _columns ? _columns : column;
            _row = row < 0 ? 0 : row >= _screen.Rows ? _screen.Rows - 1 : row;
        }

        public void Step(int cells)
        {
            int cell = ((_row * _columns) + _column + cells + _codes.Length) % _codes.Length;
            MoveTo(cell % _columns, cell / _columns);
        }

        public void Write(int code)
        {
            if (_column == _columns && Wraps)
            {
                NextRow();
            }

            if (_column < _columns)
            {
                _codes[(_row * _columns) + _column++] = (byte)code;
            }
        }

        public void NextRow()
        {
            _column = 0;
            if (_row + 1 < _screen.Rows || !Scrolls)
            {
                _row = (_row + 1) % _screen.Rows;
                return;
            }

            Array.Copy(_codes, _columns, _codes, 0, _codes.Length - _columns);
            Blank(_codes.Length - _columns);
        }

        public void DefineGlyph(int slot, byte[] rows)
        {
            _screen.DefineGlyph((char)(FirstGlyph + (slot & 7)), rows, ' ');
            _definedGlyphs |= 1 << (slot & 7);
        }

        public override long Draw(Canvas canvas)
        {
            for (int row = 0; row < canvas.Rows; row++)
            {
                if (canvas.DrawsAll)
                {
                    canvas.BeginRow(row);
                    for (int column = 0; column < _columns; column++)
                    {
                        canvas.Line[column] = CellOf(_codes[(row * _columns) + column]);
                    }

                    canvas.EndRow();
                }
            }

            return canvas.Now < LitUntil ? LitUntil : long.MaxValue;
        }

        public override void PlaceCursor(Screen screen) => screen.ShowCursor(_column < _columns ? _column : _columns - 1, _row, Cursor);

        private char CellOf(int code)
        {
            const int GlyphCodes = 0x10;
            if (code is >= ' ' and <= 'z' and not '\\')
            {
                return (char)code;
            }

            if (code >= GlyphCodes)
            {
                return CharacterRom.Raw(code);
            }

            return (_definedGlyphs >> (code & 7) & 1) != 0 ? (char)(FirstGlyph + (code & 7)) : ' ';
        }

        private void Blank(int first)
        {
            for (int i = first; i < _codes.Length; i++)
            {
                _codes[i] = (byte)' ';
            }
        }
    }
}
