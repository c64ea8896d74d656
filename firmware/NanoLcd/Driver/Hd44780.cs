using System;

namespace NanoLcd
{
    /// <summary>
    /// The controller's instructions, one method each, with raw character codes. For text, use a <see cref="Screen"/>.
    /// The first call starts the display. Every method is safe from several threads.
    /// </summary>
    /// <remarks>
    /// Methods throw <see cref="LcdBusException"/> when the bus cannot reach the display. If the busy flag never clears they finish on
    /// timed waits and then throw <see cref="TimeoutException"/>.
    /// </remarks>
    public sealed partial class Hd44780 : IDisposable
    {
        private const int FirstCell = (int)InstructionKind.SetDdramAddress;

        private readonly LcdBus _bus;
        private readonly ControllerLink _link;
        private readonly bool _twoLines;
        private readonly bool _split;
        private readonly int _lastController;

        // How far each controller's display has been shifted to the left.
        private readonly byte[] _shifts = new byte[4];
        private bool _started;
        private bool _disposed;
        private bool _displayOn = true;
        private CursorStyle _cursor;
        private int _cursorController;
        private Direction _direction;
        private bool _shiftOnWrite;

        // The length of a line if writing only moves the counter along it, and else 0.
        private int _plainColumns;

        // Where the next byte goes, as the instruction that selects it, and whether that controller's counter is known to be there.
        private int _controller;
        private int _position = FirstCell;
        private bool _placed;

        /// <summary>Checks that the parts fit together; no pin moves yet. The driver owns the bus and disposes it.</summary>
        /// <param name="bus">How the module is wired.</param>
        /// <param name="geometry">Its size.</param>
        /// <param name="timing">Its profile; <see cref="ModuleTiming.Any"/> if left out.</param>
        /// <param name="font">Its cell size.</param>
        public Hd44780(LcdBus bus, Geometry geometry, ModuleTiming? timing = null, Font font = Font.Dots5x8)
        {
            ArgumentNullException.ThrowIfNull(bus, nameof(bus));
            ArgumentNullException.ThrowIfNull(geometry, nameof(geometry));
            LcdPins missing = PinNames.EnablesOf(geometry.Controllers) & ~(bus.Wired | LcdPins.E);
            if (missing != 0)
            {
                throw new ArgumentException(
                    "The size " + geometry.ToString() + " needs an enable line for each of its " + geometry.Controllers + " controllers, but the bus lacks " + PinNames.Of(missing) + ".", nameof(bus));
            }

            if (font == Font.Dots5x10 && geometry.UsesTwoLines)
            {
                throw new ArgumentException("The 5x10 font needs one-line mode, which a " + geometry.ToString() + " does not use.", nameof(font));
            }

            _bus = bus;
            Geometry = geometry;
            Timing = timing ?? ModuleTiming.Any;
            Font = font;
            _twoLines = geometry.UsesTwoLines;
            _split = geometry.IsSplit || geometry.IsTiled;
            _lastController = geometry.Controllers - 1;
            _link = new ControllerLink(bus, Timing, Instruction.FunctionSet(bus.IsEightBit, _twoLines, font));
        }

        /// <summary>The bus that the module is on.</summary>
        public LcdBus Bus => _bus;

        /// <summary>The module's size.</summary>
        public Geometry Geometry { get; }

        /// <summary>The times that the driver keeps to.</summary>
        public ModuleTiming Timing { get; }

        /// <summary>The cell size.</summary>
        public Font Font { get; }

        /// <summary>Lock this to keep several calls together, such as a position and its text.</summary>
        public object SyncRoot { get; } = new();

        /// <summary>Starts the display from any state, or starts it again: blank, on, no cursor, writing to the right.</summary>
        public void Initialize()
        {
            lock (SyncRoot)
            {
                _displayOn = true;
                _cursor = CursorStyle.None;
                Start();
                ReportTimeout();
            }
        }

        /// <summary>Blanks the display, undoes any shift and puts the cursor top left. The entry mode is kept.</summary>
        public void Clear() => GoHome(Instruction.ClearDisplay);

        /// <summary>Undoes any shift and puts the cursor top left.</summary>
        public void Home() => GoHome(Instruction.ReturnHome);

        /// <summary>Sets where the cursor goes after each character, and whether the display moves with it.</summary>
        public void SetEntryMode(Direction direction, bool shiftDisplay = false)
        {
            lock (SyncRoot)
            {
                EnsureStarted();
                KeepEntryMode(direction, shiftDisplay);
                SendToAll(Instruction.EntryModeSet(direction, shiftDisplay));
                ReportTimeout();
            }
        }

        /// <summary>Turns the display on or off, which keeps its contents, and sets the look of the cursor.</summary>
        public void SetDisplay(bool on, CursorStyle cursor = CursorStyle.None)
        {
            lock (SyncRoot)
            {
                EnsureStarted();
                _displayOn = on;
                _cursor = cursor;
                SendDisplayControls();
                ReportTimeout();
            }
        }

        /// <summary>Moves the cursor one cell.</summary>
        public void ShiftCursor(Direction direction)
        {
            lock (SyncRoot)
            {
                EnsureStarted();
                Place();
                _link.Send(_controller, Instruction.CursorShift(direction));
                Advance(direction == Direction.Right ? 1 : -1);
                ReportTimeout();
            }
        }

        /// <summary>Moves everything on the glass one cell. Each line goes round its own RAM.</summary>
        public void ShiftDisplay(Direction direction)
        {
            lock (SyncRoot)
            {
                EnsureStarted();
                SendToAll(Instruction.DisplayShift(direction));
                for (int controller = 0; controller <= _lastController; controller++)
                {
                    CountShift(controller, direction == Direction.Left ? 1 : -1);
                }

                ReportTimeout();
            }
        }

        /// <summary>Puts the cursor at a cell of the unshifted display, counting from 0.</summary>
        /// <exception cref="ArgumentOutOfRangeException">The position is off the glass.</exception>
        public void SetCursor(int column, int row)
        {
            int address = Geometry.AddressOf(column, row);
            Select(Geometry.ControllerAt(column, row), Instruction.SetDdramAddress(address));
        }

        /// <summary>Selects a DDRAM address, visible or not, for the writes and reads that follow.</summary>
        public void SetDdramAddress(int address, int controller = 0)
        {
            if (!Ddram.IsValid(address, _twoLines))
            {
                throw new ArgumentOutOfRangeException(
                    nameof(address), "DDRAM has no address " + address + ": it has " + (_twoLines ? "0 to 39 and 64 to 103." : "0 to 79."));
            }

            Require.InRange(controller, 0, _lastController, nameof(controller));
            Select(controller, Instruction.SetDdramAddress(address));
        }

        /// <summary>Selects a CGRAM address, 0 to 63, for the writes and reads that follow.</summary>
        public void SetCgramAddress(int address, int controller = 0)
        {
            Require.InRange(address, 0, 63, nameof(address));
            Require.InRange(controller, 0, _lastController, nameof(controller));
            Select(controller, Instruction.SetCgramAddress(address));
        }

        /// <summary>Switches the backlight, if the bus has a line for it.</summary>
        public void SetBacklight(bool lit)
        {
            lock (SyncRoot)
            {
                EnsureStarted();
                Bus.SetBacklight(lit);
            }
        }

        /// <summary>Disposes the bus. The display keeps its picture.</summary>
        public void Dispose()
        {
            lock (SyncRoot)
            {
                _disposed = true;
                _started = false;
                Bus.Dispose();
            }
        }

        private void GoHome(int instruction)
        {
            lock (SyncRoot)
            {
                EnsureStarted();
                _link.SendLong(0, _lastController, instruction);
                Array.Clear(_shifts, 0, _shifts.Length);
                if (instruction == Instruction.ClearDisplay && _direction == Direction.Left)
                {
                    SendToAll(Instruction.EntryModeSet(_direction, _shiftOnWrite));
                }

                // The address is sent again because some OLED clones leave it alone on Clear.
                MoveCursor(Geometry.ControllerOf(0), FirstCell);
                ReportTimeout();
            }
        }

        private void Select(int controller, int position)
        {
            lock (SyncRoot)
            {
                EnsureStarted();
                MoveCursor(controller, position);
                ReportTimeout();
            }
        }

        private void EnsureStarted()
        {
            if (!_started)
            {
                Start();
            }
        }

        private void ReportTimeout()
        {
            if (_link.TimedOut)
            {
                _link.TimedOut = false;
                throw new TimeoutException(
                    "The busy flag stayed high for " + (_link.TimeoutMicroseconds / 1000) + " ms: check the module's power, D7, R/W and E.");
            }
        }
    }
}
