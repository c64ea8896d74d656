using System;
using nanoFramework.TestFramework;
using NanoLcd.Diagnostics;

namespace NanoLcd.DeviceTests
{
    [TestClass]
    public class DriverTests
    {
        [TestMethod]
        public void StartUpFollowsTheFlowchart()
        {
            var rig = new Rig();
            rig.Bus.Nibbles = string.Empty;
            rig.Lcd.Initialize();
            Assert.AreEqual("3332" + "28" + "08" + "01" + "06" + "0C", rig.Bus.Nibbles);
        }

        [TestMethod]
        public void StartUpSucceedsWithAnyNibblePending()
        {
            for (int pending = 0; pending < 32; pending++)
            {
                var rig = new Rig();
                rig.Model.Scramble(new Random(pending));
                rig.Model.IsEightBit = false;
                rig.Bus.Latch.Strobe((LcdPins)(pending << 4), false);
                rig.Lcd.SetCursor(0, 1);
                rig.Lcd.Write("OK");
                Assert.AreEqual("                |OK              ", rig.Shown());
            }
        }

        [TestMethod]
        public void DefiningAGlyphKeepsTheCursor()
        {
            var rig = new Rig();
            string otherSlot = Rig.Hex(rig.Model.Cgram, 16, 8);
            rig.Lcd.SetCursor(5, 1);
            rig.Lcd.Write("A");
            rig.Lcd.DefineGlyph(1, new byte[] { 1, 2, 3 });
            rig.Lcd.Write("\u0001B");
            Assert.AreEqual("41 01 42", Rig.Hex(rig.Model.Ddram, 0x45, 3));
            Assert.AreEqual("01 02 03 00 00 00 00 00", rig.Glyph(6, 1));
            Assert.AreEqual(otherSlot, Rig.Hex(rig.Model.Cgram, 16, 8));
        }

        [TestMethod]
        public void TextGoesOnPastGlyphZero()
        {
            var rig = new Rig();
            rig.Lcd.DefineGlyph(0, new byte[] { 0x1F });
            rig.Lcd.Write(new byte[] { 0x41, 0, 0x42 }, 0, 3);
            rig.Lcd.Write("A\u0008B");
            Assert.AreEqual("41 00 42 41 08 42", Rig.Hex(rig.Model.Ddram, 0, 6));
        }

        [TestMethod]
        public void APositionOffTheGlassIsRefusedAndHarmsNothing()
        {
            var rig = new Rig(20, 4);
            rig.Lcd.Write("a");
            int strobes = rig.Bus.Strobes;
            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => rig.Lcd.SetCursor(0, 4));
            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => rig.Lcd.SetCursor(20, 0));
            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => rig.Lcd.SetCursor(-1, 0));
            Assert.AreEqual(strobes, rig.Bus.Strobes);
            rig.Lcd.Write("b");
            Assert.AreEqual("61 62", Rig.Hex(rig.Model.Ddram, 0, 2));
        }

        [TestMethod]
        public void WhatIsWrittenReadsBack()
        {
            var rig = new Rig(canRead: true);
            byte[] read = new byte[3];
            rig.Lcd.SetCursor(2, 1);
            rig.Lcd.Write("abc");
            Assert.AreEqual(0x45, rig.Lcd.ReadAddress());
            rig.Lcd.SetCursor(2, 1);
            rig.Lcd.Read(read, 0, 3);
            Assert.AreEqual("61 62 63", Rig.Hex(read, 0, 3));
            Assert.IsFalse(rig.Lcd.ReadBusyFlag());
        }

        [TestMethod]
        public void AWriteOnlyBusRefusesReads() => Assert.ThrowsException(typeof(InvalidOperationException), () => new Rig().Lcd.ReadAddress());

        [TestMethod]
        public void TheDoctorPassesASoundController()
        {
            Diagnosis diagnosis = Doctor.Examine(new Rig(canRead: true).Lcd);
            Assert.AreEqual(0, diagnosis.GetFindings().Length);
            Assert.AreEqual("The busy flag, the address counter, DDRAM and CGRAM all work.", diagnosis.GetNotes()[1]);
        }

        [TestMethod]
        public void InspectionPatternsLookAsTheirKeysSay()
        {
            var rig = new Rig();
            Inspection.Show(rig.Lcd, InspectionPattern.Geometry);
            Assert.AreEqual("1abcdefghijklmn#|2abcdefghijklmn#", rig.Shown());
            Inspection.Show(rig.Lcd, InspectionPattern.Rom);
            Assert.AreEqual("5C 7E F4", Rig.Hex(rig.Model.Ddram, 4, 3));
            Inspection.Show(rig.Lcd, InspectionPattern.Checker);
            Assert.AreEqual("15 0A 15 0A 15 0A 15 0A", rig.Glyph(15, 1));
        }

        [TestMethod]
        public void APacerOnTheSystemClockWaitsLongEnough()
        {
            var clock = new Clock();
            var pacer = new Pacer(clock);
            long start = clock.ReadMicroseconds();
            pacer.Wait(60_000);
            Assert.IsTrue(clock.ReadMicroseconds() - start >= 60_000);
        }
    }
}
