using System;
using System.Device.Gpio;
using System.Device.Pwm;
using System.IO.Ports;
using nanoFramework.Hardware.Esp32;
using NanoLcd.I2c;
using NanoLcd.Panel;

namespace NanoLcd.Esp32
{
    /// <summary>The real chip.</summary>
#pragma warning disable CA1001 // The port stays open until the power goes.
    internal sealed class Esp32Board : Clock, IBoard
    {
        private const int PwmHertz = 1000;

        private SerialPort _serial = null!;

        public GpioController Gpio { get; } = new();

        public Clock Clock => this;

        /// <summary>The tick count, which unlike the time of day does not jump when that is set.</summary>
        public override long ReadMilliseconds() => Environment.TickCount64;

        public int MeasureFreeBytes() => (int)nanoFramework.Runtime.Native.GC.Run(false);

        public LcdBus OpenBackpack(Wiring wiring)
        {
            Configuration.SetPinFunction(wiring.Sda, DeviceFunction.I2C1_DATA);
            Configuration.SetPinFunction(wiring.Scl, DeviceFunction.I2C1_CLOCK);
            return new BackpackBus(1, wiring.Address, wiring.Map, clock: this);
        }

        public LevelOutput OpenPwm(int pin)
        {
            Configuration.SetPinFunction(pin, DeviceFunction.PWM1);
            PwmChannel channel = PwmChannel.CreateFromPin(pin, PwmHertz, 1.0) ?? throw new InvalidOperationException("GPIO " + pin + " has no PWM channel.");
            channel.Start();
            return percent => channel.DutyCycle = percent / 100.0;
        }

        public void OpenSerial(int tx, int rx, int baud)
        {
            Configuration.SetPinFunction(tx, DeviceFunction.COM2_TX);
            Configuration.SetPinFunction(rx, DeviceFunction.COM2_RX);

            // A second of bytes at 19200 baud: the port loses what overflows, without a word.
            _serial = new SerialPort("COM2", baud) { ReadBufferSize = 2048 };
            _serial.Open();
        }

        public int ReadSerial(byte[] buffer)
        {
            // Here Read waits until it has all that it was asked for.
            int count = _serial.BytesToRead;
            return count == 0 ? 0 : _serial.Read(buffer, 0, count < buffer.Length ? count : buffer.Length);
        }

        public void WriteSerial(string text) => _serial.Write(text);

        public void Log(string line) => Console.WriteLine(line);
    }
}
