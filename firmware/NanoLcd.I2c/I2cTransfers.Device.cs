using System;
using System.Device.I2c;

namespace NanoLcd.I2c
{
    /// <summary>Transfers on nanoFramework, which reports a missing acknowledge in the result.</summary>
    internal static class I2cTransfers
    {
        public static I2cOpener OpenerOf(int busId, int kilohertz) =>
            address => new I2cDevice(new I2cConnectionSettings(busId, address, kilohertz > 100 ? I2cBusSpeed.FastMode : I2cBusSpeed.StandardMode));

        public static bool TryWrite(I2cDevice device, byte[] bytes, int count)
        {
            try
            {
                return device.Write(new SpanByte(bytes, 0, count)).Status == I2cTransferStatus.FullTransfer;
            }
            catch (InvalidOperationException)
            {
                // Any other error of the I2C driver, such as a bus that noise has left held low.
                return false;
            }
        }

        public static bool TryRead(I2cDevice device, byte[] bytes)
        {
            try
            {
                return device.Read(new SpanByte(bytes, 0, bytes.Length)).Status == I2cTransferStatus.FullTransfer;
            }
            catch (InvalidOperationException)
            {
                return false;
            }
        }
    }
}
