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
            GpioPin spare = s_gpio.OpenPin(26);
            spare.SetPinMode(PinMode.InputPullUp);
            s_clock = new HurriedClock(spare);
            MeasureHeap();
            MeasureDriver();
            MeasureScreen();
            MeasurePanel(6);
            MeasurePanel(60);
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
        }

        // Repair is off, so that the figures are those of the update alone.
        private static void MeasurePanel(int values)
        {
            using var screen = new Screen(Open(Geometry.Lcd20x4)) { RepairMilliseconds = 0 };
            var panel = new StatusPanel(screen, new Keypad(s_clock)) { RotationSeconds = 0 };
            var feed = new PanelFeed(panel, text => { });
            foreach (string name in new[] { "temp", "load", "net", "hum", "up", "ip" })
            {
                panel.Set(name, 40);
            }

            for (int i = 6; i < values; i++)
            {
                panel.Set("value" + i, i);
            }

            string of = ", of " + values;
            byte[][] temps = { Bytes("temp=21.5\n"), Bytes("temp=21.6\n") };
            Measure("receiving a line" + of, round => feed.Receive(temps[round & 1], 0, temps[0].Length));
            byte[][] degrees = { Bytes("temp=21.5\u00C2\u00B0C\n"), Bytes("temp=21.6\u00C2\u00B0C\n") };
            Measure("receiving a line with a unit" + of, round => feed.Receive(degrees[round & 1], 0, degrees[0].Length));
            Measure("that and a tick, unchanged" + of, round => ReceiveAndTick(feed, panel, temps[0]));

            panel.DefinePage("home", "Temp {temp:5}°C {hum:3}%|Load {load:bar}|     {load:spark}|{net} {up} {ip}");
            for (int page = 1; page < values / 4; page++)
            {
                panel.DefinePage("page" + page, "{value" + (5 + page) + "}");
            }

            Measure("one digit on a page" + of, round => ReceiveAndTick(feed, panel, temps[round & 1]));
            MeasureGraphs("both graphs" + of, feed, panel, step: 7, range: 20);
            MeasureGraphs("both graphs leaping" + of, feed, panel, step: 37, range: 100);
            Measure("idle tick" + of, round => Tick(panel));
            panel.Set("ip", "a text that is too long for its field");
            Measure("scrolling tick" + of, round => Tick(panel));
            panel.Set("ip", "short");
            screen.RepairMilliseconds = 2000;
            Measure("idle tick with repair" + of, round => Tick(panel));

            screen.RepairMilliseconds = 0;
            panel.Calculate("f", "temp * 1.8 + 32");
            panel.DefineMap("feel", "<18=cold|>24=warm|*=fine");
            panel.AlertWhen("temp > 30", "Hot");
            panel.AlertWhen("temp < 5", "Frost");
            panel.DefinePage("home", "{f:5}°F {temp:as feel}|Load {load:bar}|     {load:spark}|{net} {up} {ip}");
            Measure("one digit with a calc, a map and two rules" + of, round => ReceiveAndTick(feed, panel, temps[round & 1]));
        }

        // The bar moves, and every cell of the sparkline changes.
        private static void MeasureGraphs(string name, PanelFeed feed, StatusPanel panel, int step, int range)
        {
            byte[][] lines = new byte[Repeats][];
            for (int i = 0; i < Repeats; i++)
            {
                int number = 50 - (range / 2) + (i * step % range);
                lines[i] = Bytes("load=" + number + "\n");
                ReceiveAndTick(feed, panel, lines[i]);
            }

            Measure(name, round => ReceiveAndTick(feed, panel, lines[round]));
        }

        private static void ReceiveAndTick(PanelFeed feed, StatusPanel panel, byte[] line)
        {
            feed.Receive(line, 0, line.Length);
            Tick(panel);
        }

        private static void Tick(StatusPanel panel)
        {
            s_clock.Milliseconds += 50;
            panel.Tick();
        }

        private static byte[] Bytes(string ascii)
        {
            byte[] bytes = new byte[ascii.Length];
            for (int i = 0; i < bytes.Length; i++)
            {
                bytes[i] = (byte)ascii[i];
            }

            return bytes;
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

            panel.SetZone("CET-1CEST,M3.5.0,M10.5.0/3");
            panel.SetClock(new DateTime(2026, 12, 21));
            panel.SetStaleSeconds("v0", 60);
            for (int i = 0; i < PanelLimits.Rules; i++)
            {
                panel.AlertWhenAbove("v" + i, 999, "Hot");
                panel.BindNumber("v" + i, 0, 99);
                panel.DefineGlyph((char)('☀' + i), new byte[] { 1, 2, 3, 4, 5, 6, 7, (byte)i });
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
