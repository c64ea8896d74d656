using System;

namespace NanoLcd.I2c
{
    /// <summary>The base for controllers that speak I2C themselves: a control byte says whether an instruction or data follows. They are only written to.</summary>
    public abstract class ControlByteBus : LcdBus
    {
        /// <summary>The address of the AiP31068 and the ST7032.</summary>
        public const int UsualAddress = 0x3E;

        private const byte OneInstruction = 0x80, OnlyData = 0x40;
        private const int HeaderSize = 3;

        private readonly I2cChip _chip;
        private readonly int _byteNanoseconds;
        private readonly byte[] _buffer;
        private Pacer _pacer = null!;

        // Where a byte on the bus is quicker than the controller, each goes alone and is waited for.
        private int _waitMicroseconds;

        private protected ControlByteBus(I2cOpener open, int address, int longestRun, int kilohertz, Clock? clock)
            : base(clock ?? Clock.For(open?.Target), LcdPins.Data8 | LcdPins.RS | LcdPins.E)
        {
            ArgumentNullException.ThrowIfNull(open, nameof(open));
            I2cChip.RequireAddress(address);
            _chip = new I2cChip(open, address) { IsBlind = true };
            Prober = new Prober(Clock);
            _byteNanoseconds = I2cChip.ByteTimeAt(kilohertz);
            _buffer = new byte[HeaderSize + longestRun];
        }

        private protected Prober Prober { get; }

        /// <inheritdoc/>
        public override void Open(ModuleTiming timing)
        {
            ArgumentNullException.ThrowIfNull(timing, nameof(timing));
            _waitMicroseconds = timing.DataMicroseconds * 1000 > _byteNanoseconds ? timing.DataMicroseconds : 0;

            // At boot the chip may not answer before its wait. Later, a missing one must not cost that wait at every try.
            if (_pacer != null)
            {
                RequireChip();
            }

            (_pacer ??= new Pacer(Clock)).WaitForPowerOn(timing.PowerOnMilliseconds);
            RequireChip();
        }

        /// <inheritdoc/>
        public override void Strobe(int controller, int value) => Send(value);

        /// <inheritdoc/>
        public override void Write(int controller, int instruction, byte[] data, int offset, int count)
        {
            if (instruction != NoInstruction && (count == 0 || _waitMicroseconds != 0))
            {
                Send(instruction);
                instruction = NoInstruction;
            }

            int longest = _waitMicroseconds != 0 ? 1 : _buffer.Length - HeaderSize;
            for (int end = offset + count; offset < end; instruction = NoInstruction)
            {
                int start = instruction == NoInstruction ? 0 : 2;
                int length = end - offset < longest ? end - offset : longest;
                _buffer[0] = OneInstruction;
                _buffer[1] = (byte)instruction;
                _buffer[start] = OnlyData;
                Array.Copy(data, offset, _buffer, start + 1, length);
                Transfer(start + 1 + length);
                offset += length;
            }
        }

        /// <inheritdoc/>
        public override void Wait(int microseconds) => _pacer.Wait(microseconds);

        /// <inheritdoc/>
        public override void SetBacklight(bool lit)
        {
        }

        /// <inheritdoc/>
        public override int ReadStatus(int controller) => throw Unreadable();

        /// <inheritdoc/>
        public override void Read(int controller, byte[] data, int offset, int count) => throw Unreadable();

        /// <inheritdoc/>
        public override LcdPins Sense(LcdPins low, LcdPins enable) => throw Unreadable();

        /// <inheritdoc/>
        protected override void Dispose(bool disposing)
        {
            _chip.Close();
            base.Dispose(disposing);
        }

        private protected void Send(int instruction)
        {
            _buffer[0] = 0;
            _buffer[1] = (byte)instruction;
            Transfer(2);
        }

        private static InvalidOperationException Unreadable() => new("This module cannot be read.");

        // A control byte with nothing after it does nothing.
        private void RequireChip()
        {
            if (!Prober.Reaches(_chip, new[] { OnlyData }))
            {
                throw _chip.NoAcknowledge();
            }
        }

        private void Transfer(int count)
        {
            _chip.Write(_buffer, count);
            if (_waitMicroseconds != 0)
            {
                Wait(_waitMicroseconds);
            }
        }
    }
}
