using System;
using System.Device.I2c;
using System.IO;

namespace NanoLcd.I2c
{
    /// <summary>Transfers on desktop .NET, which reports a missing acknowledge by throwing.</summary>
    internal static class I2cTransfers
    {
        /// <summary>Gives the I2C bus of the bench that is in use, and only without one the host's own.</summary>
        public static I2cOpener OpenerOf(int busId, int kilohertz) =>
            Emulator.Bench.InUse?.OpenI2c(kilohertz) ?? (address => I2cDevice.Create(new I2cConnectionSettings(busId, address)));

        public static bool TryWrite(I2cDevice device, byte[] bytes, int count)
        {
            try
            {
                device.Write(bytes.AsSpan(0, count));
                return true;
            }
            catch (IOException)
            {
                return false;
            }
        }

        public static bool TryRead(I2cDevice device, byte[] bytes)
        {
            try
            {
                device.Read(bytes);
                return true;
            }
            catch (IOException)
            {
                return false;
            }
        }
    }
}
