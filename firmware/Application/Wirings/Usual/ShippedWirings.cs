namespace NanoLcd.Esp32
{
    /// <summary>Each chip's usual wiring.</summary>
    internal static class ShippedWirings
    {
        public static Wiring For(Chip chip, bool isI2c) => chip switch
        {
            Chip.Wrover => isI2c ? Wrover.Backpack : Wrover.Parallel,
            Chip.S3 => isI2c ? DevKitS3.Backpack : DevKitS3.Parallel,
            Chip.C3 => isI2c ? DevKitC3.Backpack : DevKitC3.Parallel,
            Chip.Pico => isI2c ? PicoKit.Backpack : PicoKit.Parallel,
            Chip.S2 => isI2c ? DevKitS2.Backpack : DevKitS2.Parallel,
            Chip.C6 => isI2c ? DevKitC6.Backpack : DevKitC6.Parallel,
            Chip.Other => Wiring.Usual(chip),
            _ => isI2c ? DevKitC.Backpack : DevKitC.Parallel,
        };
    }
}
