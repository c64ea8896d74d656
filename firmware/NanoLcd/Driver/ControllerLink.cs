namespace NanoLcd
{
    /// <summary>Gets whole instructions to the controllers: start-up, nibble phase, and when to trust the clock or the busy flag.</summary>
    /// <remarks>
    /// Turning the data bus round resets every pin on an ESP32 and takes longer than a byte does. So the busy flag is read during
    /// start-up and after Clear and Home, and after every byte only once those have shown the module to be slower than its profile.
    /// </remarks>
    internal sealed class ControllerLink
    {
        private const int FirstResetMicroseconds = 4100;
        private const int ResetMicroseconds = 100;
        private const int TimeoutInClears = 10;

        // Its two nibbles differ, and swapped they are no address: neither 8-bit mode nor a lost nibble can echo it.
        private const int EchoAddress = 0x1B;

        private readonly LcdBus _bus;
        private readonly ModuleTiming _timing;
        private int _functionSet;
        private readonly byte[] _noData = new byte[0];

        public ControllerLink(LcdBus bus, ModuleTiming timing, int functionSet)
        {
            _bus = bus;
            _timing = timing;
            _functionSet = functionSet;
        }

        /// <summary>Whether reads work. While they do not, timed waits stand in for the busy flag.</summary>
        public bool Answers { get; set; }

        /// <summary>Set when the busy flag times out; cleared by whoever reports it. A field, because every call reads it.</summary>
        internal bool TimedOut;

        /// <summary>Whether the module has proved slower than its profile. Until then a run may go straight to the bus.</summary>
        internal bool IsSlow;

        public int TimeoutMicroseconds => TimeoutInClears * _timing.ClearMicroseconds;

        /// <summary>Initialisation by instruction, up to and including the function set.</summary>
        public void Start(int controllers)
        {
            _bus.Open(_timing);
            Answers = _bus.CanRead;

            if (!_timing.IsOled)
            {
                ResetByFlowchart(controllers);
            }

            for (int controller = 0; controller < controllers; controller++)
            {
                if (_timing.IsOled)
                {
                    SynchronizeOled(controller);
                }

                SendAndPoll(controller, _functionSet);
            }
        }

        /// <summary>Restores bus width, nibble phase and function set from any state, with nothing that a healthy display would show.</summary>
        public void Resynchronize(int controller)
        {
            // The last bytes may have arrived out of phase, as Clear.
            _bus.Wait(_timing.ClearMicroseconds);
            if (_timing.IsOled)
            {
                SynchronizeOled(controller);
            }
            else if (_bus.IsEightBit)
            {
                // A controller in 4-bit mode sees the nibbles 8 3 3 3, and ends in 8-bit mode whether or not one was pending.
                Strobe(controller, 0x80);
                Strobe(controller, _functionSet);
                Strobe(controller, _functionSet);
                Strobe(controller, _functionSet);
            }
            else
            {
                // In phase, 8 3 8 2 is two addresses. Out of phase it is x8, 0x38 (8-bit mode) and 0x2F (4-bit mode, now in phase).
                // The flowchart's 3 3 3 2 would drop a healthy display into one-line mode for a moment.
                Strobe(controller, 0x80);
                Strobe(controller, 0x30);
                Strobe(controller, 0x80);
                Strobe(controller, 0x20);
            }
        }

        /// <summary>Has an OLED, which holds four ROMs, use this one. It goes with the next function set.</summary>
        public void ChooseRom(CharacterRom rom)
        {
            const int FontTable = 3, RussianTable = 2;
            if (_timing.IsOled)
            {
                _functionSet = (_functionSet & ~FontTable) | (rom.Name == "Russian" ? RussianTable : 0);
            }
        }

        /// <summary>Puts an OLED in text mode, with its supply on or off. An LCD would take this for a shift.</summary>
        public void SendOledPower(int controller, bool on)
        {
            const int TextMode = 0x13, PowerOn = 0x04;
            if (_timing.IsOled)
            {
                Send(controller, TextMode | (on ? PowerOn : 0));
            }
        }

        public void SendFunctionSet(int controller) => Send(controller, _functionSet);

        /// <summary>Tests whether the controller reads back an address, and sets <see cref="Answers"/>. Moves the address counter.</summary>
        public bool Echoes(int controller)
        {
            _bus.Write(controller, Instruction.SetDdramAddress(EchoAddress), _noData, 0, 0);
            _bus.Wait(_timing.DataMicroseconds);
            Answers = Poll(controller, _timing.ClearMicroseconds) && _bus.ReadStatus(controller) == EchoAddress;
            return Answers;
        }

        public void Send(int controller, int instruction) => Write(controller, instruction, _noData, 0, 0);

        public void SendAndPoll(int controller, int instruction)
        {
            _bus.Write(controller, instruction, _noData, 0, 0);
            Pace(controller);
        }

        /// <summary>Sends Clear or Home to a range of controllers, which then work at the same time, and waits for them.</summary>
        public void SendLong(int first, int last, int instruction)
        {
            for (int controller = first; controller <= last; controller++)
            {
                _bus.Write(controller, instruction, _noData, 0, 0);
            }

            _bus.Wait(_timing.ClearMicroseconds);
            for (int controller = first; controller <= last && Answers; controller++)
            {
                if ((_bus.ReadStatus(controller) & Instruction.BusyFlag) != 0 && WaitUntilReady(controller))
                {
                    IsSlow = true;
                }
            }

            // An OLED's Clear leaves the address and the shift as they were.
            if (instruction == Instruction.ClearDisplay && _timing.IsOled)
            {
                SendLong(first, last, Instruction.ReturnHome);
            }
        }

        public void Write(int controller, int instruction, byte[] data, int offset, int count)
        {
            if (!IsSlow)
            {
                _bus.Write(controller, instruction, data, offset, count);
                return;
            }

            if (instruction != LcdBus.NoInstruction)
            {
                SendAndPoll(controller, instruction);
            }

            for (int i = 0; i < count; i++)
            {
                _bus.Write(controller, LcdBus.NoInstruction, data, offset + i, 1);
                Pace(controller);
            }
        }

        /// <summary>Reads RAM. The address always goes first: without it the first byte would be stale.</summary>
        public void Read(int controller, int addressInstruction, byte[] data, int offset, int count)
        {
            Send(controller, addressInstruction);
            if (!IsSlow)
            {
                _bus.Read(controller, data, offset, count);
                return;
            }

            for (int i = 0; i < count; i++)
            {
                _bus.Read(controller, data, offset + i, 1);
                Pace(controller);
            }
        }

        public bool WaitUntilReady(int controller)
        {
            Answers = Poll(controller, TimeoutMicroseconds);
            TimedOut |= !Answers;
            return Answers;
        }

        private void ResetByFlowchart(int controllers)
        {
            // The first may complete a pending nibble into Home.
            int clear = _timing.ClearMicroseconds;
            StrobeAll(controllers, 0x30, clear > FirstResetMicroseconds ? clear : FirstResetMicroseconds);
            StrobeAll(controllers, 0x30, ResetMicroseconds);
            StrobeAll(controllers, 0x30, ResetMicroseconds);
            if (!_bus.IsEightBit)
            {
                StrobeAll(controllers, 0x20, ResetMicroseconds);
            }
        }

        // No function set brings a WS0010 out of 4-bit mode. Five zero nibbles do, and the next one then says how wide the bus is.
        private void SynchronizeOled(int controller)
        {
            const int Zeros = 5;
            for (int zero = 0; zero < Zeros; zero++)
            {
                Strobe(controller, 0x00);
            }

            Strobe(controller, _functionSet);
        }

        private bool Poll(int controller, int limit)
        {
            // The pause grows, so that a slow bus makes few polls before it gives up.
            for (int waited = 0; (_bus.ReadStatus(controller) & Instruction.BusyFlag) != 0;)
            {
                if (waited >= limit)
                {
                    return false;
                }

                int pause = 16 + (waited / 4);
                _bus.Wait(pause);
                waited += pause;
            }

            return true;
        }

        private void Pace(int controller)
        {
            if (Answers)
            {
                WaitUntilReady(controller);
            }
            else
            {
                AllowForSlowModule();
            }
        }

        private void Strobe(int controller, int value)
        {
            _bus.Strobe(controller, value);
            AllowForSlowModule();
        }

        private void AllowForSlowModule()
        {
            if (IsSlow)
            {
                _bus.Wait(3 * _timing.DataMicroseconds);
            }
        }

        private void StrobeAll(int controllers, int value, int microseconds)
        {
            for (int controller = 0; controller < controllers; controller++)
            {
                _bus.Strobe(controller, value);
            }

            _bus.Wait(microseconds);
        }
    }
}
