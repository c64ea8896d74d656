using System.Collections;

namespace NanoLcd.Diagnostics
{
    /// <summary>The result of a self-test.</summary>
    public sealed class Diagnosis
    {
        private readonly ArrayList _findings = new();
        private readonly ArrayList _notes = new();

        internal Diagnosis()
        {
        }

        /// <summary>Whether nothing was found wrong. On a write-only bus nothing can be: see <see cref="Inspection"/>.</summary>
        public bool IsHealthy => _findings.Count == 0;

        /// <summary>The oscillator, estimated from how long Home takes; 0 if it could not be measured.</summary>
        public int OscillatorKilohertz { get; internal set; }

        /// <summary>Gives the faults.</summary>
        public Finding[] GetFindings() => (Finding[])_findings.ToArray(typeof(Finding));

        /// <summary>Gives what was tested and measured, a sentence each.</summary>
        public string[] GetNotes() => (string[])_notes.ToArray(typeof(string));

        internal void Find(LcdPins pins, string message) => _findings.Add(new Finding(pins, message));

        internal void Note(string note) => _notes.Add(note);
    }
}
