using System.Device.Gpio;
using NanoLcd.Gpio;

namespace NanoLcd.DeviceTests
{
    /// <summary>The module that is wired to the board, if there is one.</summary>
    internal static class AttachedModule
    {
        /// <summary>Set this to true, and the pins and the size below to yours.</summary>
        private static bool IsWired => false;

        public static Hd44780? Open() => IsWired
            ? new Hd44780(new ParallelBus(new GpioController(), registerSelect: 13, enable: 4, data: new[] { 21, 22, 23, 25 }, readWrite: -1), Geometry.Lcd16x2)
            : null;
    }
}
