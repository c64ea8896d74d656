using System.IO.Ports;
using nanoFramework.Hardware.Esp32;

namespace NanoLcd.Esp32
{
    /// <summary>The second UART, because the first belongs to the debugger.</summary>
#pragma warning disable CA1001 // The port stays open until the power goes.
    internal sealed class Esp32Uart : ISerialPort
    {
        private readonly SerialPort _port;

        public Esp32Uart(int tx, int rx, int baud)
        {
            Configuration.SetPinFunction(tx, DeviceFunction.COM2_TX);
            Configuration.SetPinFunction(rx, DeviceFunction.COM2_RX);
            _port = new SerialPort("COM2", baud) { ReadBufferSize = Capacity };
            _port.Open();
        }

        /// <summary>A second of bytes at 19200 baud. It is not on the managed heap.</summary>
        public int Capacity => 2048;

        public int FifoSize => 128;

        public int Available => _port.BytesToRead;

        public void Read(byte[] buffer, int count) => _port.Read(buffer, 0, count);

        public void Write(byte[] bytes, int offset, int count) => _port.Write(bytes, offset, count);
    }
}
