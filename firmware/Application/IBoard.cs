using System.Device.Gpio;
using NanoLcd.Esp32;
using NanoLcd.Panel;

namespace NanoLcd
{
    /// <summary>What the application needs of the chip. The emulator stands in for it in tests.</summary>
    internal interface IBoard
    {
        GpioController Gpio { get; }

        Clock Clock { get; }

        int MeasureFreeBytes();

        LcdBus OpenBackpack(Wiring wiring);

        LevelOutput OpenPwm(int pin);

        void OpenSerial(int tx, int rx, int baud);

        /// <summary>Reads what has arrived, without waiting.</summary>
        int ReadSerial(byte[] buffer);

        void WriteSerial(string text);

        /// <summary>Writes a line to the debugger's console.</summary>
        void Log(string line);
    }
}
