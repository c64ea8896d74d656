using System;
using System.Collections;
using System.Runtime.CompilerServices;
using NanoLcd.Esp32;
using NanoLcd.Panel;

namespace NanoLcd
{
    /// <summary>Brings the panel back at boot from the user's file and what was saved, and saves it.</summary>
    internal sealed class Keeper : IKeeper
    {
        // A menu value is written once it has rested, and never more often than the flash can bear for years.
        private const int RestMilliseconds = 2000;
        private const int GapMilliseconds = 60_000;

        // The free heap that each takes on the 32-bit interpreter: its calls, and every setup line that it holds meanwhile.
        private const int ToWrite = 5300, ToList = 5700, ToListALine = 250, ToSetUp = 6200, ToSetUpALine = 450;

        private readonly UserFile _file;
        private readonly SavedState _state;
        private readonly SetupSource _settings;
        private readonly Chip _chip;
        private readonly IBoard? _board;
#if !NO_NETWORK
        private readonly Allowance _networkSaves = new(most: 10, milliseconds: 600_000);
#endif
        private StatusPanel? _panel;
        private MenuValues? _menuValues;

        // The setup lines from the serial port, each with a line feed. They are held, so that a lost file can be made again.
        private string _savedSetup = string.Empty;
        private int _setupLines;
        private int _menuUpdates;
        private long _dueAt = Times.Never;
        private long _allowedAt;

        public Keeper(IBoard board, SetupSource settings)
            : this(board.Drive, settings, board.Chip) => _board = board;

        public Keeper(IDrive drive, SetupSource settings, Chip chip)
        {
            _file = new UserFile(drive);
            _state = new SavedState(drive, _file, this);
            _settings = settings;
            _chip = chip;
        }

        /// <summary>Whether anything on the drive has had a say in this boot.</summary>
        public bool HasLoaded { get; private set; }

        private bool IsWriteDue => _dueAt != Times.Never;

        private bool HasMenuChanged => _panel != null && _menuUpdates != _panel.SettingUpdates;

        /// <summary>Gives the settings, with the file's setup on top and then what was set up since. It writes nothing.</summary>
        public Setup ReadSetup(BootErrors errors)
        {
            var lines = new ArrayList();
            errors.Try(
                () =>
                {
                    _file.ReadSetup(lines, errors);
                    _state.Open(errors);
                    _state.Read(SavedState.Setup, line => _savedSetup += line + "\n");
                },
                "the drive cannot be read: ");
            AddSavedSetup(lines);
            _setupLines = lines.Count;
            HasLoaded = _file.Sum != null || _state.HasPanel || lines.Count > 0;
            return new SetupPlan(NanoLcd.Setup.ReadLeniently(_settings), _chip, errors).Apply(lines);
        }

        public void Load(StatusPanel panel, string layout, BootErrors errors)
        {
            var protocol = new LineProtocol(panel) { Origin = _state.HasPanel ? Origin.Saved : Origin.File };
            _panel = panel;
            _menuValues = new MenuValues(panel);
            panel.Keeper = this;
            if (_state.HasPanel)
            {
                errors.Try(() => _state.Read(SavedState.Panel, line => errors.Run(protocol, line, "what was saved: ")));
                protocol.Origin = Origin.OverriddenFile;
            }

            foreach (string line in layout.Split('\n'))
            {
                errors.Run(protocol, line, "Layout: ");
            }

            if (_file.Sum != null)
            {
                errors.Try(() => _file.Run(protocol, errors));
            }

            if (_state.HasPanel)
            {
                panel.ForgetUnneeded();
            }

            errors.Try(() => _menuValues.Restore(_state));
            errors.Try(AcceptFile);
            _menuUpdates = panel.SettingUpdates;
        }

        /// <summary>Writes the menu's values when they are due. Gives the cause if that fails; it is then tried again.</summary>
        public string? Tick(long now)
        {
            if (!IsWriteDue && HasMenuChanged)
            {
                _dueAt = Times.Later(now + RestMilliseconds, _allowedAt);
            }

            if (now < _dueAt)
            {
                return null;
            }

            _dueAt = _allowedAt = now + GapMilliseconds;
            return Flush();
        }

        /// <summary>Writes the menu's values now if they have changed, and gives the cause if that fails.</summary>
        public string? Flush()
        {
            try
            {
                // Nobody has asked for a save, so a board that never had a drive has nothing to report.
                if (HasMenuChanged && _board?.Drive is not NoDrive)
                {
                    Write(withPanel: false);
                }

                Settle();
                return null;
            }
            catch (InvalidOperationException exception)
            {
                return exception.Message;
            }
        }

        /// <summary>Call when the panel is emptied against its user's will, so that its menu's values are not written over.</summary>
        public void Abandon()
        {
            HasLoaded = false;
            Settle();
        }

        public void Save(bool isRationed)
        {
#if !NO_NETWORK
            if (isRationed && !_state.HoldsPanel() && !_networkSaves.TryTake(_panel!.Now))
            {
                throw new InvalidOperationException("nothing was saved: to spare the flash, the network may save ten changes and then one every ten minutes");
            }
#endif
            Write(withPanel: true);
        }

        public void Setup(string keyword, string arguments)
        {
            var line = new SetupLine(keyword, arguments, string.Empty);
            Require(ToSetUp + (_setupLines * ToSetUpALine), "so put this line in the file, or send clear first");
            Check(line);
            string before = _savedSetup;
            try
            {
                _savedSetup = SavedSetupWith(line);
                _state.Write(withPanel: false);
            }
            catch (Exception)
            {
                _savedSetup = before;
                throw;
            }
        }

        public ArrayList ListSetup()
        {
            Require(ToList + (_setupLines * ToListALine), "so shorten or drop something first");
            var listed = new ArrayList();
            foreach (SetupLine line in ReadLines())
            {
                listed.Add(line.Listed);
            }

            return listed;
        }

        /// <summary>Gives the lines of a section of <see cref="SavedState"/>, each time the same.</summary>
        public void List(string section, LineListener write)
        {
            if (section == SavedState.Head)
            {
                _menuValues!.ListSpares(write);
            }
            else if (section == SavedState.Menu)
            {
                _menuValues!.List(write);
            }
            else if (section == SavedState.Panel)
            {
                var listing = new Listing(_panel!, isForSaving: true);
                while (listing.Next() is string line)
                {
                    write(line);
                }
            }
            else
            {
                foreach (SetupLine line in AddSavedSetup(new ArrayList()))
                {
                    write(line.Text);
                }
            }
        }

        private void Settle()
        {
            _dueAt = Times.Never;
            _menuUpdates = _panel == null ? 0 : _panel.SettingUpdates;
        }

        [MethodImpl(Calls.NeverInlined)]
        private void Write(bool withPanel)
        {
            Require(ToWrite, "so nothing was saved");
            _state.Write(withPanel);
        }

        // Catching is not enough: when memory runs out, the interpreter may go on from the middle of an instruction, and crash.
        private void Require(int bytes, string otherwise)
        {
            if (_board != null && _board.MeasureFreeBytes() < bytes)
            {
                throw new InvalidOperationException("there is not enough memory, " + otherwise);
            }
        }

        private void Check(SetupLine line)
        {
            ArrayList lines = ReadLines();
            line.ReplaceIn(lines);
            new SetupPlan(NanoLcd.Setup.ReadLeniently(_settings), _chip, new BootErrors(log: null)).Apply(lines);
            if (line.Error != null)
            {
                throw new ArgumentException(line.Error);
            }

            _setupLines = lines.Count;
        }

        private string SavedSetupWith(SetupLine replacement)
        {
            ArrayList lines = AddSavedSetup(new ArrayList());
            replacement.ReplaceIn(lines);
            string text = string.Empty;
            foreach (SetupLine line in lines)
            {
                text += line.Text + "\n";
            }

            return text;
        }

        private ArrayList AddSavedSetup(ArrayList lines)
        {
            foreach (string text in _savedSetup.Split('\n'))
            {
                SetupLine.From(text, "the saved setup: ")?.ReplaceIn(lines);
            }

            return lines;
        }

        [MethodImpl(Calls.NeverInlined)]
        private ArrayList ReadLines()
        {
            var lines = new ArrayList();
            try
            {
                _file.ReadSetup(lines, null);
            }
            catch (OutOfMemoryException)
            {
                throw;
            }
            catch (Exception)
            {
                throw new InvalidOperationException("the drive cannot be read");
            }

            return AddSavedSetup(lines);
        }

        // For good: or deploying an earlier file again would bring back what was saved on top of that.
        private void AcceptFile()
        {
            if (_state.IsSuperseded)
            {
                _state.Write(withPanel: false);
            }

            if (_file.Sum != null)
            {
                _file.Unmark();
            }
        }
    }
}
