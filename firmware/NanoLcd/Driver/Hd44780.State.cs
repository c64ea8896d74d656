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
            _direction = Direction.Right;
            _shiftOnWrite = false;
            _controller = _cursorController = 0;
            _position = FirstCell;
            _placed = false;
            for (int controller = 0; controller <= _lastController; controller++)
            {
                _link.SendAndPoll(controller, Instruction.DisplayControl(false, CursorStyle.None));
            }

            _link.SendLong(0, _lastController, Instruction.ClearDisplay);
            SendToAll(Instruction.EntryModeSet(Direction.Right, false));
            SendDisplayControls();
            _started = true;
        }

        /// <summary>Sends every register again, and Home, which is the only way to undo an unknown shift.</summary>
        internal void RestoreRegisters(int controller)
        {
            _placed = false;
            _direction = Direction.Right;
            _shiftOnWrite = false;
            _link.SendFunctionSet(controller);
            _link.Send(controller, Instruction.EntryModeSet(Direction.Right, false));
            SendDisplayControl(controller);
            _link.SendLong(controller, controller, Instruction.ReturnHome);
        }

        /// <summary>Writes from an address, given as the instruction that selects it, which is left out if the counter is there.</summary>
        internal void WriteAt(int controller, int position, byte[] data, int offset, int count)
        {
            int instruction = _placed && position == _position && controller == _controller ? LcdBus.NoInstruction : position;
            _placed = false;
            _link.Write(controller, instruction, data, offset, count);
            _controller = controller;
            _position = position;
            Advance(_direction == Direction.Right ? count : -count);
        }

        internal void ReadAt(int controller, int position, byte[] data, int offset, int count)
        {
            _placed = false;
            _link.Read(controller, position, data, offset, count);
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

        private void MoveCursor(int controller, int position)
        {
            _controller = controller;
            _position = position;
            _placed = false;
            Place();
            if (controller != _cursorController)
            {
                _cursorController = controller;
                if (_cursor != CursorStyle.None)
                {
                    // The old cursor goes first, so that two never show.
                    SendDisplayControl(1 - controller);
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
