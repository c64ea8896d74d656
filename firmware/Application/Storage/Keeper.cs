using System;
using System.Collections;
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
        private const int ToWrite = 6400, ToList = 5700, ToListALine = 250, ToSetUp = 6200, ToSetUpALine = 450;

        private readonly UserFile _file;
        private readonly SavedState _state;
        private readonly SetupSource _settings;
        private readonly Chip _chip;
        private readonly IBoard? _board;
        private StatusPanel? _panel;
        private int _setupLines;
        private int _menuUpdates;
        private long _dueAt = long.MaxValue;
        private long _allowedAt;

        public Keeper(IBoard board, SetupSource settings)
            : this(board.Drive, settings, board.Chip) => _board = board;

        public Keeper(IDrive drive, SetupSource settings, Chip chip)
        {
            _file = new UserFile(drive);
            _state = new SavedState(drive, _file);
            _settings = settings;
            _chip = chip;
        }

        /// <summary>Whether anything on the drive has had a say in this boot.</summary>
        public bool HasLoaded { get; private set; }

        /// <summary>Gives the settings, with the file's setup on top and then what was set up since. It writes nothing.</summary>
        public Setup ReadSetup(BootErrors errors)
        {
            var lines = new ArrayList();
            errors.Try(
                () =>
                {
                    _file.ReadSetup(lines, errors);
                    _state.Open(errors);
                    ReadSavedSetup(lines);
                },
                "the drive cannot be read: ");
            _setupLines = lines.Count;
            HasLoaded = _file.Sum != null || _state.HasPanel || lines.Count > 0;
            return new SetupPlan(NanoLcd.Setup.ReadLeniently(_settings), _chip, errors).Apply(lines);
        }

        public void Load(StatusPanel panel, string layout, BootErrors errors)
        {
            var protocol = new LineProtocol(panel) { Origin = Origin.File };
            (_panel = panel).Keeper = this;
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
                panel.Values.ForgetUnneeded();
            }

            errors.Try(() => _state.Read(SavedState.Menu, RestoreMenuValue));
            errors.Try(AcceptFile);
            _menuUpdates = panel.Values.MenuUpdates;
        }

        /// <summary>Writes the menu's values when they are due. Gives the cause if that fails; it is then tried again.</summary>
        public string? Tick(long now)
        {
            if (_menuUpdates != _panel!.Values.MenuUpdates)
            {
                _menuUpdates = _panel.Values.MenuUpdates;
                long rested = now + RestMilliseconds;
                _dueAt = _dueAt != long.MaxValue ? _dueAt : rested > _allowedAt ? rested : _allowedAt;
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
                if (_panel != null && (_dueAt != long.MaxValue || _menuUpdates != _panel.Values.MenuUpdates))
                {
                    Require(ToWrite, "so nothing was saved");
                    _state.Write(null, null, ListMenuValues);
                }

                _dueAt = long.MaxValue;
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
            _dueAt = long.MaxValue;
            _menuUpdates = _panel!.Values.MenuUpdates;
        }

        public void Save()
        {
            Require(ToWrite, "so nothing was saved");
            _state.Write(null, ListDefinitions, ListMenuValues);
        }

        public string? Setup(Words words, Origin origin)
        {
            if (SetupLine.From("setup " + words.Rest, string.Empty) is not SetupLine line)
            {
                return SetupLine.Usage;
            }

            if (origin != Origin.Local)
            {
                throw new InvalidOperationException("setup is taken only from the file or the serial port");
            }

            Require(ToSetUp + (_setupLines * ToSetUpALine), "so put this line in the file, or send clear first");
            ArrayList lines = ReadLines(withFile: true, replacement: line);
            new SetupPlan(NanoLcd.Setup.ReadLeniently(_settings), _chip, new BootErrors(log: null)).Apply(lines);
            if (line.Error != null)
            {
                throw new ArgumentException(line.Error);
            }

            _setupLines = lines.Count;
            lines = ReadLines(withFile: false, replacement: line);
            _state.Write(write => ListSetup(lines, write), null, null);
            return null;
        }

        public ArrayList ListSetup()
        {
            Require(ToList + (_setupLines * ToListALine), "so shorten or drop something first");
            var listed = new ArrayList();
            foreach (SetupLine line in ReadLines(withFile: true, replacement: null))
            {
                listed.Add(line.Listed);
            }

            return listed;
        }

        private static void ListSetup(ArrayList lines, LineListener write)
        {
            foreach (SetupLine line in lines)
            {
                write(line.Text);
            }
        }

        // Catching is not enough: when memory runs out, the interpreter may go on from the middle of an instruction, and crash.
        private void Require(int bytes, string otherwise)
        {
            if (_board != null && _board.MeasureFreeBytes() < bytes)
            {
                throw new InvalidOperationException("there is not enough memory, " + otherwise);
            }
        }

        private void ReadSavedSetup(ArrayList lines) => _state.Read(SavedState.Setup, text => SetupLine.From(text, "the saved setup: ")?.ReplaceIn(lines));

        private ArrayList ReadLines(bool withFile, SetupLine? replacement)
        {
            var lines = new ArrayList();
            try
            {
                if (withFile)
                {
                    _file.ReadSetup(lines, null);
                }

                ReadSavedSetup(lines);
            }
            catch (Exception exception) when (exception is not OutOfMemoryException)
            {
                throw new InvalidOperationException("the drive cannot be read");
            }

            replacement?.ReplaceIn(lines);
            return lines;
        }

        // For good: or deploying an earlier file again would bring back what was saved on top of that.
        private void AcceptFile()
        {
            if (_state.IsSuperseded)
            {
                _state.Write(null, null, ListMenuValues);
            }

            if (_file.Sum != null)
            {
                _file.Unmark();
            }
        }

        // A new file wins where it gives a value, or has no menu item for one.
        private void RestoreMenuValue(string line)
        {
            int sign = line.IndexOf('=');
            string name = line.Substring(0, sign);
            ValueTable values = _panel!.Values;
            int value = values.Find(name.ToCharArray());
            if (!_state.IsSuperseded || (value >= 0 && values.Has(value, ValueFlags.InMenu) && !values.Has(value, ValueFlags.IsSet)))
            {
                _panel.Set(name, line.Substring(sign + 1));
            }
        }

        private void ListDefinitions(LineListener write)
        {
            var listing = new Listing(_panel!, definitionsOnly: true);
            while (listing.Next() is string line)
            {
                write(line);
            }
        }

        private void ListMenuValues(LineListener write)
        {
            ValueTable values = _panel!.Values;
            for (int item = 0; item < _panel.BoundItems.Count; item++)
            {
                int value = _panel.BoundItems.ValueOf(item);
                if (values.Has(value, ValueFlags.IsSet))
                {
                    write(values.NameOf(value) + "=" + values.TextOf(value));
                }
            }
        }
    }
}
