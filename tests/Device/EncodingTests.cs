using System;
using nanoFramework.TestFramework;
using NanoLcd.Emulator;

namespace NanoLcd.DeviceTests
{
    /// <summary>The driver and the model share one encoding, so both are pinned here to the data sheets' own bytes.</summary>
    [TestClass]
    public class EncodingTests
    {
        [TestMethod]
        public void InstructionsAreTheDataSheetsBytes()
        {
            Assert.AreEqual(0x06, Instruction.EntryModeSet(Direction.Right, false));
            Assert.AreEqual(0x05, Instruction.EntryModeSet(Direction.Left, true));
            Assert.AreEqual(0x08, Instruction.DisplayControl(false, CursorStyle.None));
            Assert.AreEqual(0x0E, Instruction.DisplayControl(true, CursorStyle.Underline));
            Assert.AreEqual(0x0D, Instruction.DisplayControl(true, CursorStyle.Blink));
            Assert.AreEqual(0x10, Instruction.CursorShift(Direction.Left));
            Assert.AreEqual(0x14, Instruction.CursorShift(Direction.Right));
            Assert.AreEqual(0x18, Instruction.DisplayShift(Direction.Left));
            Assert.AreEqual(0x1C, Instruction.DisplayShift(Direction.Right));
            Assert.AreEqual(0x38, Instruction.FunctionSet(true, true, Font.Dots5x8));
            Assert.AreEqual(0x24, Instruction.FunctionSet(false, false, Font.Dots5x10));
            Assert.AreEqual(0x48, Instruction.SetCgramAddress(8));
            Assert.AreEqual(0xC0, Instruction.SetDdramAddress(0x40));
        }

        [TestMethod]
        public void RowsStartWhereTheDataSheetsSay()
        {
            Assert.AreEqual(0x10, Geometry.Lcd16x4.AddressOf(0, 2));
            Assert.AreEqual(0x50, Geometry.Lcd16x4.AddressOf(0, 3));
            Assert.AreEqual(0x14, Geometry.Lcd20x4.AddressOf(0, 2));
            Assert.AreEqual(0x54, Geometry.Lcd20x4.AddressOf(0, 3));
            Assert.AreEqual(0x40, Geometry.Lcd16x1Split.AddressOf(8, 0));
            Assert.AreEqual(0x40, Geometry.Lcd40x4.AddressOf(0, 3));
            Assert.ThrowsException(typeof(ArgumentException), () => Geometry.Lcd16x2.Equals(new Geometry(16, 3)));
        }

        [TestMethod]
        public void TheDefaultProfileWaitsForTheSlowestOscillator()
        {
            Assert.AreEqual(56, ModuleTiming.Any.InstructionMicroseconds);
            Assert.AreEqual(62, ModuleTiming.Any.DataMicroseconds);
            Assert.AreEqual(2200, ModuleTiming.Any.ClearMicroseconds);
            Assert.AreEqual(96, ModuleTiming.Any.WithSlowestOscillator(122).DataMicroseconds);
        }

        [TestMethod]
        public void TheAddressCounterJumpsTheGaps()
        {
            Assert.AreEqual(0x40, AddressAfter(0x38, 0xA7, 0x14));
            Assert.AreEqual(0x00, AddressAfter(0x38, 0xE7, 0x14));
            Assert.AreEqual(0x27, AddressAfter(0x38, 0xC0, 0x10));
            Assert.AreEqual(0x67, AddressAfter(0x38, 0x80, 0x10));
            Assert.AreEqual(0x00, AddressAfter(0x30, 0xCF, 0x14));
            Assert.AreEqual(0x4F, AddressAfter(0x30, 0x80, 0x10));
            Assert.AreEqual(0x00, AddressAfter(0x38, 0x7F, 0x14));
            Assert.AreEqual(0x3F, AddressAfter(0x38, 0x40, 0x10));
            Assert.AreEqual(0x40, AddressAfter(0x38, 0x80, 0xA8));
        }

        [TestMethod]
        public void ShiftTakesEachLineRoundItselfAndLeavesTheCounter()
        {
            ControllerModel model = Run(0x38, 0x85, 0x1C);
            Assert.AreEqual(0x27, model.AddressShownAt(0, 0));
            Assert.AreEqual(0x67, model.AddressShownAt(1, 0));
            Assert.AreEqual(5, model.Address);
        }

        [TestMethod]
        public void ClearSelectsIncrementAndKeepsS()
        {
            ControllerModel model = Run(0x05, 0x18, 0x01);
            Assert.IsTrue(model.Direction == Direction.Right && model.ShiftsOnWrite);
            Assert.AreEqual(0, model.Shift);
        }

        [TestMethod]
        public void ReadsAndCgramNeverShift()
        {
            ControllerModel model = Run(0x07, 0x80, 0x40);
            model.Write(0xFF);
            model.Execute(0x80);
            model.Read();
            Assert.AreEqual(0, model.Shift);
            Assert.AreEqual(0xFF, (int)model.Cgram[0]);
            model.Write('a');
            Assert.AreEqual(1, model.Shift);
        }

        [TestMethod]
        public void AReadStraightAfterAWriteIsStale()
        {
            ControllerModel model = Run(0x38, 0x06, 0x80);
            model.Write('a');
            Assert.IsTrue(model.ReadIsStale);
            Assert.IsTrue(model.Read() != ' ');
            Assert.AreEqual(0x20, model.Read());
        }

        private static int AddressAfter(int first, int second, int third) => Run(first, second, third).Address;

        private static ControllerModel Run(int first, int second, int third)
        {
            var model = new ControllerModel();
            model.Execute(first);
            model.Execute(second);
            model.Execute(third);
            return model;
        }
    }
}
