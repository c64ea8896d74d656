using CsCheck;

namespace NanoLcd.HostedTests;

/// <summary>Random calls go through the driver and the pins, and must end where a plain model of a 20x4 does.</summary>
[TestClass]
public class RandomInstructionTests
{
    [TestMethod]
    [DynamicData(nameof(Benches.Buses), typeof(Benches))]
    public void ThePinsAgreeWithAPlainModel(BusKind bus) => Gen.Select(Gen.Int[0, 11], Gen.Int[0, 255]).Array[1, 120].Check(steps =>
    {
        using var bench = new Bench(Geometry.Lcd20x4, bus, oscillatorKilohertz: 190, callMicroseconds: 0.3);
        bench.Lcd.Initialize();
        var plain = new PlainModel(bench.Module.Controllers[0].Cgram[..]);
        foreach ((int kind, int value) in steps)
        {
            plain.Apply(bench.Lcd, kind, value);
        }

        ControllerModel controller = bench.Module.Controllers[0];
        Assert.AreEqual(plain.Visible, Convert.ToHexString([.. Enumerable.Range(0, 4).SelectMany(bench.Glass.Codes).Select(code => (byte)code)]));
        CollectionAssert.AreEqual(plain.Cgram, controller.Cgram);
        Assert.AreEqual((plain.Address, plain.On, plain.Cursor), (controller.Address, controller.DisplayOn, controller.Cursor));
    });

    // Eighty cells in a ring, of which each half is a line.
    private sealed class PlainModel(byte[] cgram)
    {
        private readonly byte[] _cells = [.. Enumerable.Repeat((byte)' ', 80)];
        private int _cell;
        private int _step = 1;
        private int _shift;
        private bool _shiftsOnWrite;

        public byte[] Cgram => cgram;

        public bool On { get; private set; } = true;

        public CursorStyle Cursor { get; private set; }

        public int Address => _cell < 40 ? _cell : _cell + 24;

        public string Visible => Convert.ToHexString([.. Enumerable.Range(0, 80).Select(at => _cells[(at / 20 % 2 * 40) + (((at / 40 * 20) + (at % 20) + _shift + 4000) % 40)])]);

        public void Apply(Hd44780 lcd, int kind, int value)
        {
            (Direction direction, int step) = value % 2 == 0 ? (Direction.Right, 1) : (Direction.Left, -1);
            switch (kind)
            {
                case 0 when value < 60:
                    lcd.Clear();
                    Array.Fill(_cells, (byte)' ');
                    _cell = _shift = 0;
                    break;
                case 0:
                    lcd.Home();
                    _cell = _shift = 0;
                    break;
                case 1:
                    (_step, _shiftsOnWrite) = (step, value > 180);
                    lcd.SetEntryMode(direction, _shiftsOnWrite);
                    break;
                case 2:
                    (On, Cursor) = (value > 80, (CursorStyle)(value % 4));
                    lcd.SetDisplay(On, Cursor);
                    break;
                case 3:
                    lcd.ShiftCursor(direction);
                    Move(step);
                    break;
                case 4:
                    lcd.ShiftDisplay(direction);
                    _shift -= step;
                    break;
                case 5:
                    lcd.SetCursor(value % 20, value / 64);
                    _cell = (value / 64 % 2 * 40) + (value / 128 * 20) + (value % 20);
                    break;
                case 6:
                    byte[] rows = [.. Enumerable.Range(0, 8).Select(row => (byte)((value + row) % 32))];
                    lcd.DefineGlyph(value % 8, rows);
                    rows.CopyTo(cgram, value % 8 * 8);
                    break;
                case 7 when lcd.Bus.CanRead:
                    byte[] read = new byte[1];
                    Assert.AreEqual(Address, lcd.ReadAddress());
                    lcd.Read(read, 0, 1);
                    Assert.AreEqual(_cells[_cell], read[0]);
                    Move(_step);
                    break;
                default:
                    lcd.Write((byte)value);
                    _cells[_cell] = (byte)value;
                    _shift += _shiftsOnWrite ? _step : 0;
                    Move(_step);
                    break;
            }
        }

        private void Move(int step) => _cell = (_cell + step + 80) % 80;
    }
}
