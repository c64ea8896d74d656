namespace NanoLcd.DeviceTests;

/// <summary>On the desktop, the module that the device tests take to be real is an emulated one.</summary>
internal static class AttachedModule
{
    public static Hd44780 Open() => new Bench(Geometry.Lcd16x2, BusKind.Gpio4ReadWrite).Lcd;
}
