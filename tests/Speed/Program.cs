using System;
using System.Device.Gpio;
using NanoLcd.Gpio;
using NanoLcd.I2c;
using NanoLcd.Panel;
using NanoLcd.Widgets;

namespace NanoLcd.Speed
{
    /// <summary>
    /// The work that is measured on the real interpreter. Each piece runs between two printed lines, for a profiler to split on,
    /// and the heap figures are printed outright.
    /// </summary>
    internal static class Program
    {
        private const int Repeats = 20;

        private static readonly GpioController s_gpio = new();
        private static HurriedClock s_clock = null!;

        private delegate void Work(int round);

        public static void Main()
        {
            // Not in the field's initializer, which the interpreter may run before the GPIO library's own.
            s_clock = new HurriedClock(s_gpio.OpenPin(26, PinMode.InputPullUp));
            MeasureHeap();
            MeasureDriver();
            MeasureScreen();
        }

        private static Hd44780 Open(Geometry geometry)
        {
            var lcd = new Hd44780(new ParallelBus(s_gpio, 13, 4, new[] { 21, 22, 23, 25 }, clock: s_clock), geometry);
            HurriedClock.MeasurePins(true);
            lcd.Initialize();
            HurriedClock.MeasurePins(false);
            return lcd;
        }

        private static string Upper(int round) => (round & 1) == 0 ? "Temp 21.5C  ok  " : "WiFi -67dBm ch11";

        private static string Lower(int round) => (round & 1) == 0 ? "Load 0.42 eth0 U" : "Heap 83412 B fre";

        // Without compaction, which crashes the 64-bit host.
        private static uint FreeBytes() => nanoFramework.Runtime.Native.GC.Run(false);

        private static void Measure(string name, Work work, bool spins = false)
        {
            work(0);
            work(1);
            HurriedClock.Hurry(!spins);
            Console.WriteLine("begin");
            for (int round = 0; round < Repeats; round++)
            {
                work(round);
            }

            Console.WriteLine(name);
            HurriedClock.Hurry(false);
        }

        private static void MeasureDriver()
        {
            using Hd44780 lcd = Open(Geometry.Lcd16x2);
            Measure("nothing", round => { });
            Measure("frame through Hd44780", round => WriteFrame(lcd, round));
            Measure("frame with its waits spun", round => WriteFrame(lcd, round), spins: true);

            using var backpack = new Hd44780(new BackpackBus(1, 0x27, clock: s_clock), Geometry.Lcd16x2);
            Measure("frame over a backpack", round => WriteFrame(backpack, round));
        }

        private static void WriteFrame(Hd44780 lcd, int round)
        {
            lcd.SetCursor(0, 0);
            lcd.Write(Upper(round));
            lcd.SetCursor(0, 1);
            lcd.Write(Lower(round));
        }

        private static void MeasureScreen()
        {
            using var screen = new Screen(Open(Geometry.Lcd16x2));
            var field = new NumberField(screen, 0, 1, 5, 1);
            char[] accented = "Größe €".ToCharArray();
            Measure("frame through Screen", round =>
            {
                screen.Write(0, 0, Upper(round));
                screen.Write(0, 1, Lower(round));
                screen.Flush();
            });
            Measure("one digit", round =>
            {
                screen.Write(6, 0, (char)('1' + (round & 1)));
                screen.Flush();
            });
            Measure("a number of one digit", round =>
            {
                screen.Write(6, 0, 1 + (round & 1));
                screen.Flush();
            });
            Measure("number field and accents", round =>
            {
                field.Set(round);
                screen.Write(round & 1, 0, accented, 0, accented.Length);
                screen.Flush();
            });
            Measure("repair pass", round => screen.RepairNow());

            var panel = new StatusPanel(screen);
            panel.DefinePage("a", "{text}|{load:bar}");
            panel.Set("text", "short");
            panel.Set("load", 42);
            Work tick = round =>
            {
                s_clock.Milliseconds += 50;
                panel.Tick();
            };
            Measure("idle panel tick", tick);
            panel.Set("text", "a text that is too long for its field");
            Measure("scrolling panel tick", tick);
        }

        private static void MeasureHeap()
        {
            uint before = FreeBytes();
            using var screen = new Screen(Open(Geometry.Lcd20x4));
            screen.Write(0, 0, "Außen 21.5°C €");
            screen.RepairNow();
            Console.WriteLine("heap of the driver and a 20x4 screen: " + (before - FreeBytes()));

            var panel = new StatusPanel(screen, new Keypad(s_clock));
            var feed = new PanelFeed(panel, text => { });
            FillToLimits(panel, feed);
            Console.WriteLine("heap with a panel at its limits: " + (before - FreeBytes()) + ", errors " + feed.Errors);
            panel.Tick();
        }

        private static void FillToLimits(StatusPanel panel, PanelFeed feed)
        {
            for (int i = 0; i < PanelLimits.Pages; i++)
            {
                panel.DefinePage("p" + i, "{v" + (i % PanelLimits.Sparklines) + ":spark}");
            }

            for (int i = 0; i < PanelLimits.Values; i++)
            {
                panel.Set("v" + i, i);
                panel.SetSystemValue("system" + (i % 4), "0123456789");
            }

            int length = PanelLimits.Line;
            for (int i = 0; length > 0; i++)
            {
                length /= PanelFeed.Execute(panel, "v" + (i % PanelLimits.Values) + "=" + new string('x', length)) == null && i < PanelLimits.Values ? 1 : 2;
            }

            for (byte slot = 0; slot < 8; slot++)
            {
                feed.Receive(new byte[] { 0xFE, 0x4E, slot, 1, 2, 3, 4, 5, 6, 7, 8 }, 0, 11);
            }

            panel.Alert(new string('x', PanelLimits.Line));
            panel.Tick();
        }
    }
}
