using System;

namespace NanoLcd
{
    // Writing and reading the controller's memories.
    public sealed partial class Hd44780
    {
        private readonly byte[] _buffer = new byte[16];

        /// <summary>Writes one character code, or one CGRAM row.</summary>
        public void Write(byte code)
        {
            lock (SyncRoot)
            {
                _buffer[0] = code;
                Write(_buffer, 0, 1);
            }
        }

        /// <summary>Writes each character as the code of the same number. Glyph 0 ends a string on the device: write its alias, 8.</summary>
        /// <exception cref="ArgumentException">A character is above U+00FF. Nothing is written.</exception>
        public void Write(string codes)
        {
            Require.Present(codes);
            char[] characters = codes.ToCharArray();
            int count = characters.Length;
            byte[] bytes = new byte[count];
            for (int i = 0; i < count; i++)
            {
                int code = characters[i];
                if (code > 0xFF)
                {
                    throw new ArgumentException("U+" + code.ToString("X4") + " is not a character code; a Screen shows any text.", nameof(codes));
                }

                bytes[i] = (byte)code;
            }

            WriteRun(bytes, 0, count);
        }

        /// <summary>Writes a run of codes in the controller's own address order, which is not row order on four-row modules.</summary>
        public void Write(byte[] codes, int offset, int count)
        {
            Require.Slice(codes, offset, count);
            WriteRun(codes, offset, count);
        }

        /// <summary>Defines a custom glyph on every controller. The cursor stays where it is.</summary>
        /// <param name="slot">0 to 7, shown by that code or that code plus 8. With the 5x10 font: 0 to 3, shown by twice that code.</param>
        /// <param name="rows">From the top, bit 4 leftmost: up to 8, or 11 with the 5x10 font. Missing rows are blank.</param>
        public void DefineGlyph(int slot, byte[] rows)
        {
            Require.Present(rows);
            bool tall = Font == Font.Dots5x10;
            int size = tall ? 16 : 8;
            Require.InRange(slot, 0, tall ? 3 : 7, nameof(slot));
            Require.InRange(rows.Length, 1, tall ? 11 : 8, "The number of rows");
            lock (SyncRoot)
            {
                EnsureStarted();
                int controller = _controller;
                int position = _position;
                bool backwards = _direction == Direction.Left;
                for (int i = 0; i < size; i++)
                {
                    _buffer[backwards ? size - 1 - i : i] = i < rows.Length ? rows[i] : (byte)0;
                }

                for (int each = 0; each <= _lastController; each++)
                {
                    WriteAt(each, Instruction.SetCgramAddress((slot * size) + (backwards ? size - 1 : 0)), _buffer, 0, size);
                }

                MoveCursor(controller, position);
                ReportTimeout();
            }
        }

        /// <summary>Reads a run of bytes from the cursor or the selected address, and moves on as a write would.</summary>
        /// <exception cref="InvalidOperationException">R/W is not wired.</exception>
        public void Read(byte[] codes, int offset, int count)
        {
            Require.Slice(codes, offset, count);
            RequireReadable();
            lock (SyncRoot)
            {
                EnsureStarted();
                _link.WaitUntilReady(_controller);
                ReportTimeout();
                ReadAt(_controller, _position, codes, offset, count);
                ReportTimeout();
            }
        }

        /// <summary>Waits for the busy flag to clear, and reads the address counter of the controller that has the cursor.</summary>
        /// <exception cref="InvalidOperationException">R/W is not wired.</exception>
        public int ReadAddress()
        {
            RequireReadable();
            lock (SyncRoot)
            {
                EnsureStarted();
                Place();
                _link.WaitUntilReady(_controller);
                ReportTimeout();

                // The counter settles a little after the flag falls, so the poll's own reading is not used.
                return Bus.ReadStatus(_controller) & ~Instruction.BusyFlag;
            }
        }

        /// <summary>Reads the busy flag of the controller that has the cursor.</summary>
        /// <exception cref="InvalidOperationException">R/W is not wired.</exception>
        public bool ReadBusyFlag()
        {
            RequireReadable();
            lock (SyncRoot)
            {
                EnsureStarted();
                return (Bus.ReadStatus(_controller) & Instruction.BusyFlag) != 0;
            }
        }

        private void WriteRun(byte[] codes, int offset, int count)
        {
            lock (SyncRoot)
            {
                EnsureStarted();
                if (_split && _direction == Direction.Right && _position >= FirstCell)
                {
                    int written = WriteLeftHalf(codes, offset, count);
                    offset += written;
                    count -= written;
                }

                WriteAt(_controller, _position, codes, offset, count);
                ReportTimeout();
            }
        }

        // The right half of a split or tiled row is not where the counter goes next. Gives how much was written to get there.
        private int WriteLeftHalf(byte[] codes, int offset, int count)
        {
            int half = Geometry.RunLength;
            for (int row = 0; row < Geometry.Rows; row++)
            {
                int column = _position - FirstCell - Geometry.AddressOf(0, row);
                if (Geometry.ControllerOf(row) == _controller && column >= 0 && column < half && half - column <= count)
                {
                    WriteAt(_controller, _position, codes, offset, half - column);
                    MoveCursor(Geometry.ControllerAt(half, row), FirstCell + Geometry.AddressOf(half, row));
                    return half - column;
                }
            }

            return 0;
        }

        private void RequireReadable()
        {
            if (!Bus.CanRead)
            {
                throw new InvalidOperationException("This bus cannot read: its R/W line is not wired.");
            }
        }
    }
}
