using System;

namespace NanoLcd
{
    // Keeping the controllers' registers as the driver remembers them. Callers hold SyncRoot; nothing here checks arguments.
    public sealed partial class Hd44780
    {
        internal ControllerLink Link => _link;

        /// <summary>Runs the start-up flowchart. Whether the display is on, and the cursor's look, are kept.</summary>
        internal void Start()
        {
            if (_disposed)
            {
                throw new ObjectDisposedException(nameof(Hd44780));
            }

            _started = false;
            _link.Start(_lastController + 1);
            KeepEntryMode(Direction.Right, false);
            _controller = _cursorController = Geometry.ControllerOf(0);
            _position = FirstCell;
            _placed = false;
            Array.Clear(_shifts, 0, _shifts.Length);
            for (int controller = 0; controller <= _lastController; controller++)
            {
                _link.SendAndPoll(controller, Instruction.DisplayControl(false, CursorStyle.None));
                _link.SendOledPower(controller, on: false);
            }

            _link.SendLong(0, _lastController, Instruction.ClearDisplay);
            for (int controller = 0; controller <= _lastController; controller++)
            {
                _link.Send(controller, Instruction.EntryModeSet(Direction.Right, false));
                _link.SendOledPower(controller, on: true);
            }

            SendDisplayControls();
            _started = true;
        }

        /// <summary>Sends every register again, and Home, which is the only way to undo an unknown shift.</summary>
        internal void RestoreRegisters(int controller)
        {
            KeepEntryMode(Direction.Right, false);
            _shifts[controller] = 0;
            SendRegisters(controller);
        }

        /// <summary>Writes from an address, given as the instruction that selects it, which is left out if the counter is there.</summary>
        internal void WriteAt(int controller, int position, byte[] data, int offset, int count)
        {
            int instruction = position == _position && _placed && controller == _controller ? LcdBus.NoInstruction : position;
            _placed = false;
            LcdBus bus = _bus;
            if (_link.IsSlow)
            {
                _link.Write(controller, instruction, data, offset, count);
            }
            else
            {
                bus.Write(controller, instruction, data, offset, count);
            }

            if (bus.Outran)
            {
                WriteAgain(controller, position, data, offset, count);
            }

            _controller = controller;

            // The usual case needs no call: the counter goes to the right, and stays in its line of DDRAM.
            if (((position ^ FirstCell) & ~Ddram.SecondLine) + count < _plainColumns)
            {
                _position = position + count;
                _placed = true;
                return;
            }

            int steps = _direction == Direction.Right ? count : -count;
            _position = position;
            Advance(steps);
            if (_shiftOnWrite && position >= FirstCell)
            {
                CountShift(controller, steps);
            }
        }

        internal void ReadAt(int controller, int position, byte[] data, int offset, int count)
        {
            _placed = false;
            int tries = 0;
            do
            {
                _link.Read(controller, position, data, offset, count);
            }
            while (_bus.Outran && Recover(controller, tries++));

            _controller = controller;
            _position = position;
            Advance(_direction == Direction.Right ? count : -count);
        }

        /// <summary>Puts the cursor in a place and a style, sending only what differs.</summary>
        internal void ShowCursor(int controller, int position, CursorStyle cursor)
        {
            if (cursor != CursorStyle.None && (!_placed || position != _position || controller != _controller || controller != _cursorController))
            {
                MoveCursor(controller, position);
            }

            if (cursor != _cursor)
            {
                _cursor = cursor;
                SendDisplayControls();
            }
        }

        private void KeepEntryMode(Direction direction, bool shiftOnWrite)
        {
            _direction = direction;
            _shiftOnWrite = shiftOnWrite;
            _plainColumns = _twoLines && direction == Direction.Right && !shiftOnWrite ? Ddram.LineLength : 0;
        }

        private void WriteAgain(int controller, int position, byte[] data, int offset, int count)
        {
            for (int tries = 0; _bus.Outran && Recover(controller, tries); tries++)
            {
                _link.Write(controller, position, data, offset, count);
            }
        }

        // After a run that came too fast, a nibble may be pending, and may become any instruction that ends in 8.
        private bool Recover(int controller, int tries)
        {
            const int MostTries = 3;
            _bus.Outran = false;
            if (tries == MostTries)
            {
                return false;
            }

            _link.Resynchronize(controller);
            SendRegisters(controller);
            for (int shift = 0; shift < _shifts[controller]; shift++)
            {
                _link.Send(controller, Instruction.DisplayShift(Direction.Left));
            }

            return true;
        }

        private void SendRegisters(int controller)
        {
            _placed = false;
            _link.SendFunctionSet(controller);
            _link.Send(controller, Instruction.EntryModeSet(_direction, _shiftOnWrite));
            _link.SendOledPower(controller, on: true);
            SendDisplayControl(controller);
            _link.SendLong(controller, controller, Instruction.ReturnHome);
        }

        private void CountShift(int controller, int toTheLeft)
        {
            int round = _twoLines ? Ddram.LineLength : Ddram.Size;
            _shifts[controller] = (byte)((_shifts[controller] + (toTheLeft % round) + round) % round);
        }

        private void MoveCursor(int controller, int position)
        {
            _controller = controller;
            _position = position;
            _placed = false;
            Place();
            if (controller != _cursorController)
            {
                int before = _cursorController;
                _cursorController = controller;
                if (_cursor != CursorStyle.None)
                {
                    // The old cursor goes first, so that two never show.
                    SendDisplayControl(before);
                    SendDisplayControl(controller);
                }
            }
        }

        private void Place()
        {
            if (!_placed)
            {
                _link.Send(_controller, _position);
                _placed = true;
            }
        }

        private void Advance(int steps)
        {
            _position = _position >= FirstCell
                ? FirstCell + Ddram.Advance(_position - FirstCell, steps, _twoLines)
                : Instruction.SetCgramAddress(_position + steps);
            _placed = true;
        }

        private void SendToAll(int instruction)
        {
            for (int controller = 0; controller <= _lastController; controller++)
            {
                _link.Send(controller, instruction);
            }
        }

        private void SendDisplayControls()
        {
            for (int controller = 0; controller <= _lastController; controller++)
            {
                SendDisplayControl(controller);
            }
        }

        private void SendDisplayControl(int controller) =>
            _link.Send(controller, Instruction.DisplayControl(_displayOn, controller == _cursorController ? _cursor : CursorStyle.None));
    }
}
