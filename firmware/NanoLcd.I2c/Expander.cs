using System.Device.I2c;

namespace NanoLcd.I2c
{
    /// <summary>Opens the device at an address. The backpack bus disposes what it is given.</summary>
    public delegate I2cDevice I2cOpener(int address);

    /// <summary>The PCF8574 itself: finding it, and transfers that must be acknowledged.</summary>
    internal sealed class Expander
    {
        private readonly I2cOpener _open;
        private readonly int _givenAddress;
        private readonly byte[] _one = new byte[1];
        private I2cDevice? _device;

        public Expander(I2cOpener open, int address)
        {
            _open = open;
            Address = _givenAddress = address;
        }

        public int Address { get; private set; }

        /// <summary>Finds the chip and gives its port. Probes are reads, which change nothing on a stranger at the same address.</summary>
        public int Connect()
        {
            if (_givenAddress >= 0 ? Answers(_givenAddress) : Search())
            {
                return _one[0];
            }

            throw _givenAddress >= 0
                ? NoAcknowledge()
                : new LcdBusException("No backpack acknowledges at 0x20 to 0x27 or 0x38 to 0x3F: check its power, SDA and SCL.");
        }

        public void Write(byte[] bytes, int count)
        {
            if (_device == null || !I2cTransfers.TryWrite(_device, bytes, count))
            {
                throw NoAcknowledge();
            }
        }

        public int Read() => _device != null && I2cTransfers.TryRead(_device, _one) ? _one[0] : throw NoAcknowledge();

        public void Close()
        {
            _device?.Dispose();
            _device = null;
        }

        private bool Search()
        {
            // Once found, it is only looked for where it was: a search while it is unplugged could settle on another chip.
            if (Address >= 0)
            {
                return Answers(Address) ? true : throw NoAcknowledge();
            }

            // From the top, and both families in turn: unbridged boards are at 0x27 or 0x3F, and sensors favour 0x20 and 0x38.
            for (int low = 7; low >= 0; low--)
            {
                if (Answers(0x20 + low) || Answers(0x38 + low))
                {
                    return true;
                }
            }

            return false;
        }

        private bool Answers(int address)
        {
            if (_device == null || address != Address)
            {
                Close();
                _device = _open(address);
            }

            bool answers = I2cTransfers.TryRead(_device, _one);
            Address = answers ? address : Address;
            return answers;
        }

        private LcdBusException NoAcknowledge() =>
            new("The backpack at 0x" + Address.ToString("X2") + " does not acknowledge: check its address, power, SDA and SCL.");
    }
}
