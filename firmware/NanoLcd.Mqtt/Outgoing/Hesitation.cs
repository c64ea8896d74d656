using System;

namespace NanoLcd.Mqtt
{
    /// <summary>A random pause before the panel passes on what it may itself have been told.</summary>
    /// <remarks>Two panels that follow each other, and change at once, would swap their values for ever. With this, one of them goes first.</remarks>
    internal sealed class Hesitation
    {
        private const int LongestMilliseconds = 600;

        private readonly Random _random;

        public Hesitation(int seed) => _random = new Random(seed);

        public int Next() => _random.Next(LongestMilliseconds);
    }
}
