using System;

namespace NanoLcd
{
    // The part of the screen that touches the display.
    public sealed partial class Screen
    {
        private readonly Hd44780 _lcd;
        private readonly Painter _painter;
        private readonly Repair _repair;
        private string? _lost;
        private bool _disposed;
        private CursorStyle _cursor;
        private int _cursorController;
        private int _cursorPosition;
        private bool _backlight = true;
        private int _colour = LcdBus.White;
        private int _contrast = -1;

        // Whether the display is there, has the backlight that was asked for and shows no cursor: then a flush is only cells.
        private bool _onlyPaints;

        /// <summary>The time within which <see cref="Tick"/> removes any upset: 2000 at first; 0 turns repair off.</summary>
        /// <remarks>The promise holds if ticks come at least twenty times in that span. Slower ticks heal within two ticks.</remarks>
        public int RepairMilliseconds
        {
            get => _repair.Milliseconds;
            set
            {
                if (value != 0)
                {
                    Require.InRange(value, 100, 86_400_000, nameof(RepairMilliseconds));
                }

                _repair.Milliseconds = value;
            }
        }

        /// <summary>Whether repair reads back and rewrites only what is wrong, where the bus can read. On at first.</summary>
        public bool VerifiesByReading
        {
            get => _repair.Verifies;
            set => _repair.Verifies = value;
        }

        /// <summary>How often repair has found the display changed or gone. A write-only bus repairs without knowing, and counts none.</summary>
        public int Upsets => _repair.Upsets;

        /// <summary>What is wrong with the display now, or null.</summary>
        public string? Problem => _lost ?? _lcd.Bus.Doubt ?? (_repair.Silent ? "The display does not answer: check its power, E, R/W and the data lines." : null);

        /// <summary>Whether the backlight is on, where the bus has a line for it. It changes at the next flush.</summary>
        public bool Backlight
        {
            get => _backlight;
            set
            {
                lock (_gate)
                {
                    _onlyPaints &= value == _backlight;
                    _backlight = value;
                }
            }
        }

        /// <summary>Whether the backlight can have a <see cref="BacklightColour"/>.</summary>
        public bool HasColour => _lcd.Bus.HasColour;

        /// <summary>Whether the module has a <see cref="Contrast"/> that is set by software.</summary>
        public bool HasContrast => _lcd.Bus.HasContrast;

        /// <summary>The colour of an RGB backlight as 0xRRGGBB, white at first. A darker one dims it. It changes at the next flush.</summary>
        public int BacklightColour
        {
            get => _colour;
            set => Change(ref _colour, value, LcdBus.White, nameof(BacklightColour));
        }

        /// <summary>The contrast, 0 to 100, where it is set by software; 50 at first. It changes at the next flush.</summary>
        public int Contrast
        {
            get => _contrast < 0 ? LcdBus.UsualContrast : _contrast;
            set => Change(ref _contrast, value, 100, nameof(Contrast));
        }

        /// <summary>Shows the cursor at a cell from the next flush on.</summary>
        public void ShowCursor(int column, int row, CursorStyle style = CursorStyle.Underline)
        {
            int position = Instruction.SetDdramAddress(_geometry.AddressOf(column, row));
            lock (_gate)
            {
                _cursorPosition = position;
                _cursorController = _geometry.ControllerAt(column, row);
                _cursor = style;
                _onlyPaints = false;
            }
        }

        /// <summary>Hides the cursor from the next flush on.</summary>
        public void HideCursor() => ShowCursor(0, 0, CursorStyle.None);

        /// <summary>Sends what has changed, and nothing if nothing has.</summary>
        public void Flush()
        {
            lock (_gate)
            {
                if (!_onlyPaints)
                {
                    Send(0);
                    return;
                }

                try
                {
                    _painter.Paint();
                }
                catch (LcdBusException exception)
                {
                    Lose(exception);
                }
            }
        }

        /// <summary>Flushes, and takes the steps of repair that are due. Call it regularly, such as every 50 ms.</summary>
        public void Tick()
        {
            // Without the lock: what another thread is writing just now goes with the next tick.
            if (_repair.Milliseconds == 0 && _onlyPaints && _frame.DirtyRows == 0 && _frame.LoneCell < 0)
            {
                return;
            }

            lock (_gate)
            {
                int steps = _repair.TakeDueSteps();
                if (_lost == null)
                {
                    Send(steps);
                }
                else if (_repair.Skip(steps))
                {
                    Connect();
                    Send(0);
                }
            }
        }

        /// <summary>Flushes and restores everything at once, as after switching a relay. A healthy display shows no change.</summary>
        public void RepairNow()
        {
            lock (_gate)
            {
                if (_lost != null)
                {
                    Connect();
                }

                Send(_repair.BeginPass());
            }
        }

        private void Change(ref int setting, int value, int highest, string name)
        {
            Require.InRange(value, 0, highest, name);
            lock (_gate)
            {
                _onlyPaints &= value == setting;
                setting = value;
            }
        }

        private void Send(int repairSteps)
        {
            if (_disposed)
            {
                throw new ObjectDisposedException(nameof(Screen));
            }

            if (_lost != null)
            {
                return;
            }

            try
            {
                _painter.Paint();
                if (repairSteps > 0)
                {
                    if (!_repair.Run(repairSteps))
                    {
                        StartDisplay();
                        _painter.Paint();
                    }

                    _lcd.Link.TimedOut = false;
                }

                if (!_onlyPaints)
                {
                    _lcd.ShowCursor(_cursorController, _cursorPosition, _cursor);
                    _lcd.Bus.SetColour(_colour);
                    _lcd.Bus.SetBacklight(_backlight);
                    if (_contrast >= 0)
                    {
                        _lcd.Bus.SetContrast(_contrast);
                    }

                    _onlyPaints = _cursor == CursorStyle.None;
                }
            }
            catch (LcdBusException exception)
            {
                Lose(exception);
            }
        }

        private void Lose(LcdBusException exception)
        {
            _lost = exception.Message;
            _onlyPaints = false;
            _repair.CountUpset();
        }

        // A display that was out of reach has probably been without power, so it gets the whole start-up.
        private void Connect()
        {
            try
            {
                StartDisplay();
                _lost = null;
            }
            catch (LcdBusException exception)
            {
                _lost = exception.Message;
            }
        }

        private void StartDisplay()
        {
            _onlyPaints = false;
            _lcd.Start();
            _lcd.Link.TimedOut = false;
            _painter.AssumeBlank();
            _repair.Restart();
        }
    }
}
