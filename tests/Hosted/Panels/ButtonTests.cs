using NanoLcd.Gpio;
using NanoLcd.Panel;

namespace NanoLcd.HostedTests;

[TestClass]
public class ButtonTests
{
    [TestMethod]
    [DataRow(32, 80, "Next")]
    [DataRow(33, 30, "Previous")]
    [DataRow(27, 300, "Select")]
    [DataRow(27, 2000, "Back")]
    [DataRow(14, 2000, "Back")]
    [DataRow(32, 1000, "Next Next Next Next")]
    [DataRow(32, 6, "")]
    public void ABouncingPressGivesItsKeysOnce(int pin, int milliseconds, string keys)
    {
        using var bench = new Bench(Geometry.Lcd16x2);
        using var buttons = new GpioButtons(bench.Gpio, 32, 33, 27, 14);
        var heard = new List<Key>();
        var panel = new StatusPanel(bench.Screen, buttons) { KeyPressed = heard.Add };
        Hold(bench, panel, pin, milliseconds);

        Assert.AreEqual(keys, string.Join(' ', heard));
    }

    [TestMethod]
    public void OneButtonReachesAMenuSetsANumberAndLeaves()
    {
        using var bench = new Bench(Geometry.Lcd16x2);
        using var buttons = new GpioButtons(bench.Gpio, 32);
        var panel = new StatusPanel(bench.Screen, buttons);
        panel.DefinePage("home", "Home");
        MenuItem target = panel.Menu.AddNumber("Target", 20, 5, 30);
        Array.ForEach([800, 800, 100, 100, 800, 100, 800], milliseconds => Hold(bench, panel, 32, milliseconds));

        Assert.AreEqual((22, "Home|"), (target.Value, bench.Shown()));
    }

    private static void Hold(Bench bench, StatusPanel panel, int pin, int milliseconds)
    {
        bench.Gpio.Press(pin);
        bench.Run(milliseconds, panel.Tick);
        bench.Gpio.Release(pin);
        bench.Run(200, panel.Tick);
    }
}
