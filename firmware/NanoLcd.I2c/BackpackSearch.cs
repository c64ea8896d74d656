namespace NanoLcd.I2c
{
    /// <summary>Finds the backpack among the chips at its addresses, and leaves the others as they were.</summary>
    internal sealed class BackpackSearch
    {
        private const int Addresses = 16;

        // The place of 0x3E. A read can lock a Grove module there until its power is cycled.
        private const int BlindPlace = 3;
        private const int SleepShortfallMilliseconds = 10;

        private readonly I2cOpener _open;
        private readonly BackpackMap _map;
        private readonly Clock _clock;
        private readonly Prober _prober;
        private readonly Candidate?[] _found = new Candidate[Addresses];
        private int _chosen = -1;

        public BackpackSearch(I2cOpener open, BackpackMap map, Clock clock, Prober prober)
        {
            _open = open;
            _map = map;
            _clock = clock;
            _prober = prober;
        }

        /// <summary>Whether the chosen chip has answered as a display, or the map gives no way to ask.</summary>
        public bool IsOver { get; private set; }

        /// <summary>Gives the chip to drive: a display if one answers, and else a chip that is on its own.</summary>
        /// <exception cref="LcdBusException">There is none.</exception>
        public I2cChip Run(int powerOnMilliseconds, int light)
        {
            int present = Scan(powerOnMilliseconds);
            int place = FindDisplay(present, light);
            bool isDisplay = place >= 0;
            if (!isDisplay)
            {
                place = ChooseOnTrust(present);
            }

            for (int other = 0; other < Addresses; other++)
            {
                bool wasTested = (present >> other & 1) != 0 && _found[other]!.Kind != ChipKind.Untested;
                if (other != place && wasTested)
                {
                    _found[other]!.Reject();
                }
            }

            _chosen = place;
            if (place < 0)
            {
                throw NothingFound();
            }

            Candidate chosen = _found[place]!;
            chosen.Take();
            IsOver = isDisplay || _map.ReadWriteMask == 0;
            return chosen.Chip;
        }

        public void Close()
        {
            foreach (Candidate? candidate in _found)
            {
                candidate?.Chip.Close();
            }
        }

        // From the top, and both families in turn: unbridged boards are at 0x27 or 0x3F, and sensors favour 0x20 and 0x38.
        private static int AddressAt(int place) => ((place & 1) == 0 ? 0x27 : 0x3F) - (place / 2);

        // Gives a bit for each place where a chip acknowledges that may be a PCF8574 and may be written to.
        private int Scan(int powerOnMilliseconds)
        {
            int present = 0;
            bool anyIsNew = false;
            byte[] port = new byte[1];
            for (int place = 0; place < Addresses; place++)
            {
                Candidate? known = _found[place];
                if (place == BlindPlace || (known != null && known.IsRejected))
                {
                    continue;
                }

                I2cChip chip = known?.Chip ?? new I2cChip(_open, AddressAt(place));
                if (!Reaches(chip, port))
                {
                    _found[place] = null;
                }
                else if (known != null || Admit(place, new Candidate(chip, _map, port[0])))
                {
                    present |= 1 << place;
                    anyIsNew |= _found[place]!.Kind == ChipKind.Untested;
                }
            }

            // An expander works before its module does, and a display that fails its test is not asked again.
            if (anyIsNew)
            {
                _clock.Sleep(powerOnMilliseconds + SleepShortfallMilliseconds);
            }

            return present;
        }

        private bool Reaches(I2cChip chip, byte[] bytes)
        {
            bool reached = false;
            try
            {
                reached = _prober.Reaches(chip, bytes);
                return reached;
            }
            finally
            {
                if (!reached)
                {
                    chip.Close();
                }
            }
        }

        private bool Admit(int place, Candidate candidate)
        {
            _found[place] = candidate;
            if (candidate.ReadsAsRegisters())
            {
                candidate.Kind = ChipKind.Registers;
                candidate.Reject();
            }

            return !candidate.IsRejected;
        }

        private int FindDisplay(int untried, int light)
        {
            while (untried != 0)
            {
                int place = Likeliest(untried);
                untried ^= 1 << place;
                Candidate candidate = _found[place]!;
                candidate.Test(light);
                if (candidate.Kind == ChipKind.Display || (candidate.Kind == ChipKind.Port && _map.ReadWriteMask == 0))
                {
                    return place;
                }

                if (place != _chosen)
                {
                    candidate.Restore();
                }
            }

            return -1;
        }

        private int Likeliest(int places)
        {
            int best = -1;
            for (int place = 0; place < Addresses; place++)
            {
                if ((places >> place & 1) != 0 && (best < 0 || _found[place]!.Likeness > _found[best]!.Likeness))
                {
                    best = place;
                }
            }

            return best;
        }

        // Nothing answers as a display, but some backpacks cannot be read.
        private int ChooseOnTrust(int present)
        {
            int ports = 0;
            int lone = -1;
            for (int place = 0; place < Addresses; place++)
            {
                if (_found[place] is { Kind: ChipKind.Port })
                {
                    ports++;
                    lone = (present >> place & 1) != 0 ? place : lone;
                }
            }

            bool keeps = _chosen >= 0 && (present >> _chosen & 1) != 0 && _found[_chosen]!.Kind == ChipKind.Port;
            int choice = keeps ? _chosen : ports == 1 ? lone : -1;
            return (choice < 0 || choice > BlindPlace || _chosen == BlindPlace) && BlindChipIsThere() ? BlindPlace : choice;
        }

        // It is looked for by writing what a PCF8574 holds at power-on, and a Grove module ignores.
        private bool BlindChipIsThere()
        {
            Candidate candidate = _found[BlindPlace] ??= new Candidate(new I2cChip(_open, AddressAt(BlindPlace)) { IsBlind = true }, _map, 0xFF);
            return _chosen == BlindPlace || Reaches(candidate.Chip, new byte[] { 0xFF });
        }

        private LcdBusException NothingFound()
        {
            string others = string.Empty;
            foreach (Candidate? candidate in _found)
            {
                if (candidate != null && candidate.IsRejected)
                {
                    others += (others.Length == 0 ? string.Empty : ", ") + candidate.Chip.Name();
                }
            }

            return new LcdBusException(others.Length == 0
                ? "No backpack acknowledges at 0x20 to 0x27 or 0x38 to 0x3F: check its power, SDA and SCL."
                : "What acknowledges at " + others + " does not answer as a display behind a PCF8574: check its power, or give its address.");
        }
    }
}
