using System;
using System.Text;
using NanoLcd.Panel;

namespace NanoLcd
{
    /// <summary>What the panel has saved, in two files that take turns: the drive cannot replace one in a single step.</summary>
    internal sealed class SavedState
    {
        public const string Head = "", Setup = "[setup]", Panel = "[panel]", Menu = "[menu]";

        private readonly IDrive _drive;
        private readonly UserFile _file;
        private readonly Keeper _keeper;

        // Of the newer file that is whole. The generation is 0 if there is none.
        private int _generation;
        private int _turn;
        private uint _bodySum;
        private bool _hasPanel;

        // Why nothing may be written, or null.
        private string? _refusal = "the drive could not be read at boot";

        public SavedState(IDrive drive, UserFile file, Keeper keeper)
        {
            _drive = drive;
            _file = file;
            _keeper = keeper;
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
            int errorsBefore = errors.Count;
            for (int turn = 0; turn < 2; turn++)
            {
                var slot = new Slot(_drive, NameOf(_drive, turn), mayBeMissing: true);
                if (slot.IsLater)
                {
                    refusal = slot.Name + " is from a later NanoLcd, and is left as it is";
                    errors.Add(refusal);
                }
                else if (slot.IsDamaged)
                {
                    errors.Add(slot.Name + " is damaged");
                }
                else if (slot.Generation > _generation)
                {
                    Adopt(turn, slot.Generation, slot.BodySum, slot.HasPanel);
                    fileLine = slot.FileSum;
                }
            }

            // The first file alone may be a first save that lost its power. The second is only begun once the first is whole.
            if (_generation == 0 && errors.Count == errorsBefore && _drive.Exists(NameOf(_drive, 1)))
            {
                errors.Add("what was saved is lost: neither " + NameOf(_drive, 0) + " nor " + NameOf(_drive, 1) + " is whole");
            }

            IsSuperseded = _generation > 0 && _file.Sum != null && (_file.IsMarkedNew || fileLine != FileLine);
            _refusal = refusal;
        }

        public void Read(string section, LineListener listener)
        {
            if (_generation == 0 || (IsSuperseded && section is Setup or Panel))
            {
                return;
            }

            using var file = new TextFile(_drive, NameOf(_drive, _turn), mayBeMissing: false);
            bool isWithin = section == Head;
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
                throw new InvalidOperationException(NameOf(_drive, _turn) + " cannot be read to its end");
            }
        }

        /// <summary>Saves, unless nothing would change.</summary>
        /// <param name="withPanel">Whether the panel's definitions are taken afresh. Otherwise they stay as they were saved.</param>
        /// <exception cref="InvalidOperationException">It could not be saved. What was saved before still stands.</exception>
        public void Write(bool withPanel)
        {
            if (_refusal != null)
            {
                throw new InvalidOperationException("nothing is saved, because " + _refusal);
            }

            try
            {
                // What a file that has gone held can only come from memory.
                withPanel |= HasPanel && !withPanel && !IsStillThere();
                uint sum = Checksum.Start;
                Compose(line => sum = Checksum.Add(sum, line), withPanel);
                if (sum != _bodySum || !IsStillThere())
                {
                    WriteSpare(withPanel);
                }

                IsSuperseded = false;
            }
            catch (Exception exception)
            {
                string cause = exception is OutOfMemoryException ? "there is not enough memory" : "the drive is full or missing";
                throw new InvalidOperationException(cause + ", so nothing was saved");
            }
        }

        /// <summary>Whether saving the panel now would write nothing.</summary>
        public bool HoldsPanel()
        {
            uint sum = Checksum.Start;
            Compose(line => sum = Checksum.Add(sum, line), withPanel: true);
            return sum == _bodySum;
        }

        private static void Put(IFile file, string line) => file.Write(Encoding.UTF8.GetBytes(line + "\n"));

        private static string NameOf(IDrive drive, int turn) => UserFile.StemOf(drive.FileName) + (turn == 0 ? ".saved-a" : ".saved-b");

        private bool IsStillThere() => _generation > 0 && new Slot(_drive, NameOf(_drive, _turn), mayBeMissing: true).Generation == _generation;

        private void Adopt(int turn, int generation, uint bodySum, bool hasPanel)
        {
            _turn = turn;
            _generation = generation;
            _bodySum = bodySum;
            _hasPanel = hasPanel;
        }

        private void WriteSpare(bool withPanel)
        {
            int turn = _generation == 0 ? 0 : 1 - _turn;
            int generation = _generation + 1;
            string name = NameOf(_drive, turn);
            uint sum = Checksum.Start;
            bool isClosed = false;

            // If the spare cannot even be emptied after a failure, the next save must not be taken for no change.
            _bodySum = 0;
            IFile file = _drive.OpenToWrite(name);
            try
            {
                void Take(string line)
                {
                    sum = Checksum.Add(sum, line);
                    Put(file, line);
                }

                Compose(Take, withPanel);
                Put(file, Slot.EndOf(sum, generation));
                file.Close();
                isClosed = true;

                // A full drive may show only now: nothing is certain before the close.
                if (new Slot(_drive, name, mayBeMissing: false).Generation != generation)
                {
                    throw new InvalidOperationException();
                }
            }
            catch (Exception exception)
            {
                // The next boot must agree with the answer. A file that is written, and can be neither read nor emptied, counts.
                bool mayBeWhole = isClosed && exception is OutOfMemoryException;
                if (TryEmpty(file, name) || !mayBeWhole)
                {
                    throw;
                }
            }

            Adopt(turn, generation, sum, withPanel || HasPanel);
        }

        private bool TryEmpty(IFile file, string name)
        {
            try
            {
                file.Close();
                _drive.OpenToWrite(name).Close();
                return true;
            }
            catch (Exception)
            {
                return false;
            }
        }

        private void Compose(LineListener write, bool withPanel)
        {
            write(Slot.Heading + Slot.Version);
            write(FileLine);
            _keeper.List(Head, write);
            write(Setup);
            _keeper.List(Setup, write);
            if (withPanel)
            {
                write(Panel);
                _keeper.List(Panel, write);
            }
            else if (HasPanel)
            {
                write(Panel);
                Read(Panel, write);
            }

            write(Menu);
            _keeper.List(Menu, write);
        }
    }
}
