using System;
using System.Device.I2c;

namespace NanoLcd.I2c
{
    /// <summary>Opens the device at an address. The backpack bus disposes what it is given.</summary>
    public delegate I2cDevice I2cOpener(int address);

    /// <summary>The chip at one address. Its device is opened at first use.</summary>
    internal sealed class I2cChip
    {
        private readonly I2cOpener _open;
        private readonly byte[] _one = new byte[1];
        private I2cDevice? _device;

        public I2cChip(I2cOpener open, int address)
        {
            _open = open;
            Address = address;
        }

        public int Address { get; }

        /// <summary>Whether the chip must never be read.</summary>
        public bool IsBlind { get; set; }

        public static void RequireAddress(int address)
        {
            if (address is < 0x08 or > 0x77)
            {
                throw new ArgumentOutOfRangeException(nameof(address), "0x" + address.ToString("X2") + " is not a 7-bit I2C address.");
            }
        }

        /// <summary>Gives the time of a byte and its acknowledge, in nanoseconds.</summary>
        public static int ByteTimeAt(int kilohertz) => kilohertz is 100 or 400
            ? 9_000_000 / kilohertz
            : throw new ArgumentOutOfRangeException(nameof(kilohertz), "The bus runs at 100 or 400 kHz, not " + kilohertz + ".");

        public bool TryRead(byte[] bytes) => I2cTransfers.TryRead(_device ??= _open(Address), bytes);

        public bool TryWrite(byte[] bytes, int count) => I2cTransfers.TryWrite(_device ??= _open(Address), bytes, count);

        public void Write(byte[] bytes, int count)
        {
            if (!TryWrite(bytes, count))
            {
                throw NoAcknowledge();
            }
        }

        public void Write(int port)
        {
            _one[0] = (byte)port;
            Write(_one, 1);
        }

        public int Read()
        {
            if (IsBlind)
            {
                throw new LcdBusException("The chip at " + Name() + " is not read, in case it is a Grove module: give its address if it is a backpack.");
            }

            return TryRead(_one) ? _one[0] : throw NoAcknowledge();
        }

        public void Close()
        {
            _device?.Dispose();
            _device = null;
        }

        public string Name() => "0x" + Address.ToString("X2");

        public LcdBusException NoAcknowledge() => new("The backpack at " + Name() + " does not acknowledge: check its address, power, SDA and SCL.");
    }
}
