namespace NanoLcd.I2c
{
    /// <summary>The chip behind an AiP31068 module's RGB backlight. Each value is its address.</summary>
    public enum RgbBacklight
    {
        /// <summary>A module of one colour.</summary>
        None = 0,

        /// <summary>Grove up to version 4: a PCA9633.</summary>
        Grove = 0x62,

        /// <summary>Grove version 5.</summary>
        Grove5 = 0x30,

        /// <summary>DFRobot 1.0 and Waveshare: a PCA9633.</summary>
        DfRobot = 0x60,

        /// <summary>DFRobot 1.1.</summary>
        DfRobot11 = 0x6B,

        /// <summary>DFRobot RGB 2.0.</summary>
        DfRobot2 = 0x2D,
    }
}
