namespace NanoLcd.Esp32
{
    /// <summary>The chip that a module on I2C is reached through.</summary>
    internal enum I2cAdapter
    {
        Pcf8574,
        Mcp23008,
        Aip31068,
        St7032,
    }
}
