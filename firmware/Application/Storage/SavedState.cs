using System;
using System.Text;
using NanoLcd.Panel;

namespace NanoLcd
{
    /// <summary>Gives the lines of a section, each time the same.</summary>
    internal delegate void SectionSource(LineListener write);

    /// <summary>What the panel has saved, in two files that take turns: the drive cannot replace one in a single step.</summary>
    internal sealed class SavedState
    {
        public const string Setup = "[setup]", Panel = "[panel]", Menu = "[menu]";

        private readonly IDrive _drive;
        private readonly UserFile _file;

        // Of the newer file that is whole. The generation is 0 if there is none.
        private int _generation;
        private int _turn;
        private uint _bodySum;
        private bool _hasPanel;

        // Why nothing may be written, or null.
        private string? _refusal = "the drive could not be read at boot";

        public SavedState(IDrive drive, UserFile file)
        {
            _drive = drive;
            _file = file;
        }

        /// <summary>Whether a newer file of the user's has taken the place of all but the menu's values.</summary>
        public bool IsSuperseded { get; private set; }

        public bool HasPanel => _hasPanel && !IsSuperseded;

        private string FileLine => Slot.FileLine + (_file.Sum ?? "none");

        /// <summary>Finds the newer of the files that are whole.</summary>
        public void Open(BootErrors errors)
        {
            string? refusal = null;
            string? fileLine = null;
            for (int turn = 0; turn < 2; turn++)
            {
                var slot = new Slot(_drive, NameOf(turn), mayBeMissing: true);
                if (slot.IsLater)
                {
                    errors.Add(refusal = slot.Name + " is from a later NanoLcd, and is left as it is");
                }
                else if (slot.IsDamaged)
                {
                    errors.Add(slot.Name + " is damaged");
                }
                else if (slot.Generation > _generation)
                {
                    Adopt(slot, turn);
                    fileLine = slot.FileSum;
                }
            }

            IsSuperseded = _generation > 0 && _file.Sum != null && (_file.IsMarkedNew || fileLine != FileLine);
            _refusal = refusal;
        }

        public void Read(string section, LineListener listener)
        {
            if (_generation == 0 || (IsSuperseded && section != Menu))
            {
                return;
            }

            using var file = new TextFile(_drive, NameOf(_turn), mayBeMissing: false);
            bool isWithin = false;
            string? line = file.ReadLine();
            for (string? next; (next = file.ReadLine()) != null; line = next)
            {
                if (line is Setup or Panel or Menu)
                {
                    isWithin = line == section;
                }
                else if (isWithin)
                {
                    listener(line!);
                }
            }

            // Or the next file would be written without the rest.
            if (line == null || !line.StartsWith(Slot.EndLine))
            {
                throw new InvalidOperationException(NameOf(_turn) + " cannot be read to its end");
            }
        }

        /// <summary>Saves, unless nothing would change. A section that is null stays as it is.</summary>
        /// <exception cref="InvalidOperationException">It could not be saved. What was saved before still stands.</exception>
        public void Write(SectionSource? setup, SectionSource? panel, SectionSource? menu)
        {
            if (_refusal != null)
            {
                throw new InvalidOperationException("nothing is saved, because " + _refusal);
            }

            try
            {
                uint sum = Checksum.Start;
                Compose(line => sum = Checksum.Add(sum, line), setup, panel, menu);
                if (_generation == 0 || sum != _bodySum)
                {
                    WriteSpare(setup, panel, menu);
                }

                IsSuperseded = false;
            }
            catch (Exception exception)
            {
                string cause = exception is OutOfMemoryException ? "there is not enough memory" : "the drive is full or missing";
                throw new InvalidOperationException(cause + ", so nothing was saved");
            }
        }

        private static void Put(IFile file, string line) => file.Write(Encoding.UTF8.GetBytes(line + "\n"));

        private string NameOf(int turn) => UserFile.StemOf(_drive.FileName) + (turn == 0 ? ".saved-a" : ".saved-b");

        private void Adopt(Slot slot, int turn)
        {
            _generation = slot.Generation;
            _turn = turn;
            _bodySum = slot.BodySum;
            _hasPanel = slot.HasPanel;
        }

        private void WriteSpare(SectionSource? setup, SectionSource? panel, SectionSource? menu)
        {
            int turn = _generation == 0 ? 0 : 1 - _turn;
            int generation = _generation + 1;
            uint sum = Checksum.Start;

            // After a failure from here on, the spare may be whole all the same. So the next save must not be taken for no change.
            _bodySum = 0;
            IFile file = _drive.OpenToWrite(NameOf(turn));
            try
            {
                void Take(string line)
                {
                    sum = Checksum.Add(sum, line);
                    Put(file, line);
                }

                Compose(Take, setup, panel, menu);
                Put(file, Slot.EndOf(sum, generation));
            }
            finally
            {
                file.Close();
            }

            // A full drive may show only now: nothing is certain before the close.
            var written = new Slot(_drive, NameOf(turn), mayBeMissing: false);
            if (written.Generation != generation)
            {
                throw new InvalidOperationException();
            }

            Adopt(written, turn);
        }

        private void Compose(LineListener write, SectionSource? setup, SectionSource? panel, SectionSource? menu)
        {
            write(Slot.Heading + Slot.Version);
            write(FileLine);
            ComposeSection(write, Setup, setup);
            if (panel != null || HasPanel)
            {
                ComposeSection(write, Panel, panel);
            }

            ComposeSection(write, Menu, menu);
        }

        private void ComposeSection(LineListener write, string section, SectionSource? source)
        {
            write(section);
            if (source != null)
            {
                source(write);
            }
            else
            {
                Read(section, write);
            }
        }
    }
}
