using System;

namespace NanoLcd
{
    /// <summary>Boots the application and ticks it, and sees to it that no failure leaves old values on the glass.</summary>
    /// <remarks>Nothing restarts a program that has ended, and the commonest failure is want of memory. So no way out of one may allocate.</remarks>
    internal sealed class Supervisor
    {
        public const int TickMilliseconds = 50;

        private const int MostFailures = 3;
        private const int ForgivenMilliseconds = 600_000;
        private const int BootLoopMilliseconds = 60_000;
        private const int RepeatMilliseconds = 5000;

        private readonly IBoard _board;
        private readonly SteadyTime _time;
        private readonly char[] _notice = "Error".ToCharArray();
        private Exception? _bootFailure;
        private long _repeatAt;
        private long _failedAt;
        private int _failures;

        public Supervisor(IBoard board)
        {
            _board = board;
            _time = new SteadyTime(board.Clock);
            Application = new PanelApplication(board, _time);
        }

        public PanelApplication Application { get; }

        /// <summary>Why the application could not start, or null.</summary>
        public string? BootFailure => _bootFailure?.Message;

        public void Boot(SetupSource source)
        {
            try
            {
                Application.Start(source);
            }
            catch (Exception exception)
            {
                _bootFailure = exception;
                Show(exception);
            }
        }

        /// <summary>The pause after a tick.</summary>
        public void Rest(bool isBehind)
        {
            // Even when behind, it yields to the threads that bring the buttons.
            int pause = isBehind ? 0 : TickMilliseconds;
            TickWrap.WaitIfNear(_board.Clock, pause);
            _board.Clock.Sleep(pause);
        }

        /// <summary>Returns true if the next tick should come at once.</summary>
        public bool Tick()
        {
            try
            {
                if (_bootFailure == null)
                {
                    return Application.Tick();
                }

                RepeatBootFailure(_bootFailure);
            }
            catch (Exception exception)
            {
                Fail(exception);
            }

            return false;
        }

        // Over and over, for whoever attaches a terminal later.
        private void RepeatBootFailure(Exception failure)
        {
            Application.Screen?.Tick();
            if (_time.Read() >= _repeatAt)
            {
                _repeatAt = _time.Read() + RepeatMilliseconds;
                _board.Log("error: " + failure.Message);
            }
        }

        private void Fail(Exception exception)
        {
            Show(exception);
            long now = _time.Read();
            _failures = now - _failedAt > ForgivenMilliseconds ? 1 : _failures + 1;
            _failedAt = now;
            if (_failures < MostFailures)
            {
                return;
            }

            // A restart would load the same file, and fail again as soon.
            _failures = 0;
            if (now > BootLoopMilliseconds || !TryAbandonFile())
            {
                _board.Restart();
            }
        }

        private bool TryAbandonFile()
        {
            try
            {
                return Application.TryAbandonFile();
            }
            catch (Exception)
            {
                return false;
            }
        }

        private void Show(Exception exception)
        {
            try
            {
                if (Application.Screen is Screen screen)
                {
                    screen.Clear();
                    screen.WriteCells(0, 0, _notice, 0, _notice.Length);
                    screen.Flush();
                    Application.Panel?.Refresh();

                    // The glass is safe. The rest takes memory, and may fail.
                    screen.Write(_notice.Length, 0, ": " + exception.Message);
                    screen.Flush();
                }

                _board.Log("error: " + exception.Message);
            }
            catch (Exception)
            {
                // There is nowhere left to report to. The failure has been counted, or will be.
            }
        }
    }
}
