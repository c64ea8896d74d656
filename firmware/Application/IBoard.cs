using System.Device.Gpio;
using NanoLcd.Esp32;
using NanoLcd.Panel;

namespace NanoLcd
{
    /// <summary>What the application needs of a board: an ESP32, or the emulator.</summary>
    internal interface IBoard
    {
        GpioController Gpio { get; }

        Clock Clock { get; }

        /// <summary>What the board really is, whatever a setup says.</summary>
        Chip Chip { get; }

        IDrive Drive { get; }

        long MeasureFreeBytes();

#if !NO_NETWORK
        INetwork OpenNetwork();
#endif

        LcdBus OpenBus(Wiring wiring);

        LevelOutput OpenPwm(int pin);

        ISerialPort OpenSerial(int tx, int rx, int baud);

        /// <summary>Writes a line to the debugger's console.</summary>
        void Log(string line);

        void Restart();
    }

    /// <summary>The feed's port, with a UART's limits.</summary>
    internal interface ISerialPort
    {
        /// <summary>The bytes that can wait to be read. More are lost without a word.</summary>
        int Capacity { get; }

        /// <summary>The bytes that can wait to be sent. A write of more waits for the line.</summary>
        int FifoSize { get; }

        int Available { get; }

        /// <summary>Reads bytes that are <see cref="Available"/>.</summary>
        void Read(byte[] buffer, int count);

        void Write(byte[] bytes, int offset, int count);
    }
}
