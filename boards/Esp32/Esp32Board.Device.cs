using System;
using System.Device.Gpio;
using System.Device.Pwm;
using System.Runtime.CompilerServices;
using nanoFramework.Hardware.Esp32;
using NanoLcd.Panel;

namespace NanoLcd.Esp32
{
    /// <summary>The real chip.</summary>
    internal sealed class Esp32Board : Clock, IBoard
    {
        private const int PwmHertz = 1000;

        public GpioController Gpio { get; } = new();

        public Clock Clock => this;

        public Chip Chip => PinRules.Identify(nanoFramework.Runtime.Native.SystemInfo.TargetName, MeasureFreeBytes());

#if NO_DRIVE
        public IDrive Drive { get; } = new NoDrive();
#else
        public IDrive Drive { get; } = new FileDrive("I:\\", "panel.txt");
#endif

        /// <summary>The tick count, which unlike the time of day does not jump when that is set.</summary>
        public override long ReadMilliseconds() => Environment.TickCount64;

        public override void Sleep(int milliseconds)
        {
            TickWrap.WaitIfNear(this, milliseconds);
            base.Sleep(milliseconds);
        }

        /// <summary>It also compacts a small heap: the interpreter does that for an array that finds no room, but not for a string.</summary>
        [MethodImpl(Calls.NeverInlined)]
        public long MeasureFreeBytes()
        {
            long free = nanoFramework.Runtime.Native.GC.Run(false);
            return free < PanelApplication.SmallHeapBytes ? nanoFramework.Runtime.Native.GC.Run(true) : free;
        }

#if !NO_NETWORK
        public INetwork OpenNetwork() => new Esp32Network();
#endif

        public LcdBus OpenBus(Wiring wiring)
        {
            if (wiring.Data != null)
            {
                return wiring.CreateParallelBus(Gpio, this);
            }

            Configuration.SetPinFunction(wiring.Sda, DeviceFunction.I2C1_DATA);
            Configuration.SetPinFunction(wiring.Scl, DeviceFunction.I2C1_CLOCK);
            return wiring.CreateI2cBus(this);
        }

        public LevelOutput OpenPwm(int pin)
        {
            Configuration.SetPinFunction(pin, DeviceFunction.PWM1);
            PwmChannel channel = PwmChannel.CreateFromPin(pin, PwmHertz, 1.0) ?? throw new InvalidOperationException("GPIO " + pin + " has no PWM channel.");
            channel.Start();
            return percent => channel.DutyCycle = percent / 100.0;
        }

        public ISerialPort OpenSerial(int tx, int rx, int baud) => new Esp32Uart(tx, rx, baud);

        public void Restart() => nanoFramework.Runtime.Native.Power.RebootDevice();

        public void Log(string line) => Console.WriteLine(line);
    }
}
