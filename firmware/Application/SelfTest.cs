using System.Text;
using NanoLcd.Diagnostics;

namespace NanoLcd
{
    /// <summary>The doctor and the inspection patterns, as a button held at boot runs them.</summary>
    internal static class SelfTest
    {
        private const int PatternMilliseconds = 5000;

        /// <summary>Gives the verdict for the glass. A faulty display cannot show its own diagnosis, so each line goes to both ports.</summary>
        public static string Run(IBoard board, Hd44780 lcd, ISerialPort? port)
        {
            Diagnosis diagnosis = Doctor.Examine(lcd);
            foreach (string note in diagnosis.GetNotes())
            {
                Report(board, port, note);
            }

            foreach (Finding finding in diagnosis.GetFindings())
            {
                Report(board, port, "Fault: " + finding.Message);
            }

            if (!diagnosis.IsHealthy)
            {
                return diagnosis.GetFindings()[0].Message;
            }

            for (InspectionPattern pattern = InspectionPattern.Lines; pattern <= InspectionPattern.Rom; pattern++)
            {
                Report(board, port, Inspection.KeyOf(pattern));
                Inspection.Show(lcd, pattern);
                board.Clock.Sleep(PatternMilliseconds);
            }

            return lcd.Bus.CanRead ? "Self-test passed" : "Patterns done";
        }

        // Nothing else runs yet, so the write may wait.
        private static void Report(IBoard board, ISerialPort? port, string line)
        {
            board.Log(line);
            byte[] bytes = Encoding.UTF8.GetBytes("# " + line + "\n");
            port?.Write(bytes, 0, bytes.Length);
        }
    }
}
