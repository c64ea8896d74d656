using System.Collections;
using System.Reflection;
using NanoLcd.Gpio;
using NanoLcd.Panel;

namespace NanoLcd.HostedTests;

[TestClass]
public class SoakTests
{
    [TestMethod]
    public void SixtyDaysOfFaultsJumpsAndAWrapLeaveTheRightScreenAndTheSameHeap()
    {
        var bench = new Bench(Geometry.Lcd16x2);
        var random = new Random(60);
        bench.Clock.WrapTickCounterIn(TimeSpan.FromDays(30.01));
        using var buttons = new GpioButtons(bench.Gpio, next: 32);
        var panel = new StatusPanel(bench.Screen, buttons) { KeyPressed = _ => throw new InvalidOperationException() };
        var feed = new PanelFeed(panel, _ => { });
        void Send(string lines) => feed.Receive(System.Text.Encoding.UTF8.GetBytes(lines), 0, System.Text.Encoding.UTF8.GetByteCount(lines));
        Action[] mishaps =
        [
            () => bench.Faults.StrayStrobe(bench.Faults.NextStrobe + random.Next(50)),
            () => bench.Faults.DropStrobe(bench.Faults.NextStrobe + random.Next(50)),
            () => bench.Module.Scramble(random.Next()),
            () => bench.Clock.JumpTimeOfDay(TimeSpan.FromHours(random.Next(-999, 999))),
            () => bench.Gpio.Press(32),
            bench.Faults.PowerCycle,
            bench.Faults.Unplug,
        ];
        Send("stale 600\nidle 60\n");
        long heap = 0;
        for (int hour = 0; hour < 60 * 24; hour++)
        {
            // Most of each hour passes in long ticks, and the seconds round a mishap at the real rate.
            Send($"page home Hour {{h}} €|{{h:spark:4}} {{old}}\nold={hour}\nname{hour}=x\ndrop name{hour}\nnonsense\n");
            bench.Run((hour + 1) * 3_600_000.0 - (bench.Clock.Nanoseconds / 1e6), panel.Tick, pauseMilliseconds: Sweeps.AreWhole ? 10_000 : 120_000);
            mishaps[hour % mishaps.Length]();
            bench.Run(1000, panel.Tick);
            bench.Gpio.Release(32);
            if (!bench.Module.IsPowered)
            {
                bench.Faults.PlugIn();
            }

            Send($"h={hour}\n");
            bench.Run(2000, panel.Tick);
            Assert.MatchesRegex($@"^Hour {hour} €\|.{{4}} --$", bench.Shown());
            bench.Violations.Take();
            heap = hour == 1000 ? Weigh(feed, []) : heap;
        }

        Assert.IsInRange(500, heap, Weigh(feed, []));
    }

    // Counts the firmware's objects and their elements that can be reached. The process's own heap is too noisy to show a small leak.
    private static long Weigh(object? root, HashSet<object> seen) => root switch
    {
        null or ValueType or Delegate or Exception or Clock or System.Device.Gpio.GpioController or System.Device.Gpio.GpioPin => 0,
        _ when !seen.Add(root) => 0,
        IEnumerable items => 1 + items.Cast<object?>().Sum(item => 1 + Weigh(item, seen)),
        _ => 1 + root.GetType().GetFields(BindingFlags.Instance | BindingFlags.NonPublic).Sum(field => Weigh(field.GetValue(root), seen)),
    };
}
