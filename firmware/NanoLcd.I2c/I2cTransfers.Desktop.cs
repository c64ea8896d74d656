using System;
using System.Device.I2c;
using System.IO;

namespace NanoLcd.I2c
{
    /// <summary>Transfers on desktop .NET, which reports a missing acknowledge by throwing.</summary>
    internal static class I2cTransfers
    {
        public static I2cDevice Open(int busId, int address, int kilohertz) => I2cDevice.Create(new I2cConnectionSettings(busId, address));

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
