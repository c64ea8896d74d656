using System;

namespace NanoLcd.Esp32
{
    internal static class Program
    {
        public static void Main()
        {
            var board = new Esp32Board();
            PanelApplication application;
            try
            {
                application = new PanelApplication(board, Settings.Wiring, Settings.Geometry, Settings.Rom, Settings.Timing, Settings.Layout);
            }
            catch (Exception exception)
            {
                // Over and over, for whoever attaches a terminal later. Left unhandled it would end the program without a word.
                while (true)
                {
                    board.Log("error: " + exception.Message);
                    board.Sleep(5000);
                }
            }

            while (true)
            {
                try
                {
                    application.Tick();
                }
                catch (Exception exception)
                {
                    // Nothing restarts a program that has ended, and the next tick may well succeed.
                    board.Log("error: " + exception.Message);
                }

                board.Sleep(PanelApplication.TickMilliseconds);
            }
        }
    }
}
