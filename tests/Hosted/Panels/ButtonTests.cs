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

    [TestMethod]
    public void OneButtonTakesALinesNumberRoundItsLimits()
    {
        using var bench = new Bench(Geometry.Lcd16x2);
        using var buttons = new GpioButtons(bench.Gpio, 32);
        var panel = new StatusPanel(bench.Screen, buttons);
        Array.ForEach(["page p {set}", "menu set number 5..6 step 0.5", "set=5.5"], line => Assert.IsNull(PanelFeed.Execute(panel, line)));
        Array.ForEach([800, 800, 100, 100, 800, 100, 800], milliseconds => Hold(bench, panel, 32, milliseconds));

        Assert.AreEqual("5.0|", bench.Shown());
    }

    [TestMethod]
    public void AHeldButtonStepsFasterAndStopsAtTheLimit()
    {
        using var bench = new Bench(Geometry.Lcd16x2);
        using var buttons = new GpioButtons(bench.Gpio, 32, 33, 27, 14);
        var panel = new StatusPanel(bench.Screen, buttons);
        MenuItem item = panel.Menu.AddDecimal("Flow", 0, 0, 100, 0.1);
        double Edit(int pin, int milliseconds)
        {
            Array.ForEach([(27, 100), (pin, milliseconds), (27, 100)], press => Hold(bench, panel, press.Item1, press.Item2));
            return item.Number;
        }

        Hold(bench, panel, 27, 100);
        Assert.AreEqual(0.4, Edit(32, 1000));
        Assert.IsInRange(5, 12, Edit(32, 3200));
        Assert.AreEqual((100, 0), (Edit(32, 8000), Edit(33, 8000)));
    }

    [TestMethod]
    [DataRow(20, 1, false)]
    [DataRow(20, 37, false)]
    [DataRow(20, -100, false)]
    [DataRow(60, 100, false)]
    [DataRow(20, 15, true)]
    public void NoDetentOfABouncingEncoderIsLostOrDoubled(int perSecond, int detents, bool hasHalfSteps)
    {
        using var bench = new Bench(Geometry.Lcd16x2);
        using var encoder = new GpioEncoder(bench.Gpio, 32, 33, 27, hasHalfSteps);
        var heard = new List<Key>();
        var panel = new StatusPanel(bench.Screen, encoder) { KeyPressed = heard.Add };
        bench.Gpio.Turn(32, 33, detents, perSecond);
        bench.Run(6000, panel.Tick);

        // A knob that is nudged and falls back has not turned.
        Hold(bench, panel, 32, 100);
        Hold(bench, panel, 27, 100);
        Hold(bench, panel, 27, 900);
        Key[] expected = [.. Enumerable.Repeat(detents > 0 ? Key.Next : Key.Previous, Math.Abs(detents) * (hasHalfSteps ? 2 : 1)), Key.Select, Key.Back];
        CollectionAssert.AreEqual(expected, heard);
    }

    private static void Hold(Bench bench, StatusPanel panel, int pin, int milliseconds)
    {
        bench.Gpio.Press(pin);
        bench.Run(milliseconds, panel.Tick);
        bench.Gpio.Release(pin);
        bench.Run(200, panel.Tick);
    }
}
