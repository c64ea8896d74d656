using nanoFramework.TestFramework;
using NanoLcd.Diagnostics;

namespace NanoLcd.DeviceTests
{
    /// <summary>Tests of a real module. They are skipped unless <see cref="AttachedModule"/> names a wiring; most also need R/W.</summary>
    [TestClass]
    public class AttachedModuleTests
    {
        [TestMethod]
        public void TheDoctorFindsNoFault()
        {
            using Hd44780 lcd = Open(needsReads: true);
            Finding[] findings = Doctor.Examine(lcd).GetFindings();
            Assert.IsNull(findings.Length == 0 ? null : findings[0].Message);
        }

        [TestMethod]
        public void TextSurvivesAHundredClears()
        {
            using Hd44780 lcd = Open(needsReads: true);
            byte[] read = new byte[5];
            for (int i = 0; i < 100; i++)
            {
                lcd.Clear();
                lcd.Write("Hello");
                lcd.Home();
                lcd.Read(read, 0, read.Length);
                Assert.AreEqual("48 65 6C 6C 6F", Rig.Hex(read, 0, read.Length));
            }
        }

        [TestMethod]
        public void AStrayStrobeIsFoundAndRepaired()
        {
            using Hd44780 lcd = Open(needsReads: true);
            var screen = new Screen(lcd);
            screen.Write(0, 0, "Heat ON");
            screen.Flush();
            lcd.Bus.Strobe(0, 0x00);
            lcd.Bus.Write(0, 0x10, new byte[0], 0, 0);
            lcd.Bus.Wait(5000);
            screen.RepairNow();
            int upsets = screen.Upsets;
            screen.RepairNow();
            Assert.AreEqual(upsets, screen.Upsets);
            Assert.IsNull(screen.Problem);
        }

        [TestMethod]
        public void EveryWaitOnThisHostIsLongEnough()
        {
            using Hd44780 lcd = Open(needsReads: false);
            lcd.Initialize();
            long start = lcd.Bus.Clock.ReadMicroseconds();
            lcd.Write(new string('#', 80));
            Assert.IsTrue(lcd.Bus.Clock.ReadMicroseconds() - start >= 80 * lcd.Timing.DataMicroseconds);
            Inspection.Show(lcd, InspectionPattern.Geometry);
        }

        private static Hd44780 Open(bool needsReads)
        {
            Hd44780? lcd = AttachedModule.Open();
            if (lcd == null || (needsReads && !lcd.Bus.CanRead))
            {
                Assert.SkipTest(lcd == null ? "No module is wired." : "R/W is not wired.");
            }

            return lcd!;
        }
    }
}
