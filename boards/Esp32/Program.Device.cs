using System;

namespace NanoLcd.Esp32
{
    internal static class Program
    {
        public static void Main()
        {
            var board = new Esp32Board();
            try
            {
                var supervisor = new Supervisor(board);
                supervisor.Boot(ReadSettings);
                while (true)
                {
                    supervisor.Rest(supervisor.Tick());
                }
            }
            catch (Exception)
            {
                // Left to end, the program would stay ended, with its last picture on the glass.
                board.Restart();
            }
        }

        private static Setup ReadSettings() => new(Settings.Wiring, Settings.Geometry, Settings.Rom, Settings.Timing) { Baud = Settings.Baud, Layout = Settings.Layout };
    }
}
