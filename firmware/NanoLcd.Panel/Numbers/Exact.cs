namespace NanoLcd.Panel
{
    /// <summary>A decimal number of 17 digits, worked on in place. It has no binary tail, and the device gets what the desktop gets.</summary>
    internal sealed class Exact
    {
        private const long Largest = 100_000_000_000_000_000;
        private const long Half = 1_000_000_000;

        // Beyond these, a number is written with an exponent.
        private const int MostWholeDigits = 18, MostDecimals = 24;

        /// <summary>The number is this, times ten to the power of <see cref="Scale"/>.</summary>
        internal long Mantissa;

        internal int Scale;

        /// <summary>The power of ten of its first digit.</summary>
        public int Magnitude => Scale + DigitsOf(Mantissa) - 1;

        public void Set(long mantissa, int scale)
        {
            for (; mantissa is >= Largest or <= -Largest; scale++)
            {
                mantissa = Tenth(mantissa);
            }

            Mantissa = mantissa;
            Scale = scale;
        }

        /// <summary>Adds another, which it may change.</summary>
        public void Add(Exact other)
        {
            Exact coarse = Scale > other.Scale ? this : other;
            Exact fine = coarse == this ? other : this;
            coarse.Scale = coarse.Mantissa == 0 ? fine.Scale : coarse.Scale;
            coarse.Lengthen(fine.Scale);
            fine.RoundTo(coarse.Scale);
            Set(Mantissa + other.Mantissa, coarse.Scale);
        }

        /// <summary>Multiplies by another, which it may change.</summary>
        public void Multiply(Exact other)
        {
            if (Mantissa is < Half and > -Half && other.Mantissa is < Half and > -Half)
            {
                Set(Mantissa * other.Mantissa, Scale + other.Scale);
                return;
            }

            // In halves, since the product does not fit a long. Its last digits are dropped.
            Lengthen(int.MinValue);
            other.Lengthen(int.MinValue);
            long high = Mantissa / Half * (other.Mantissa / Half);
            long middle = (Mantissa / Half * (other.Mantissa % Half)) + (Mantissa % Half * (other.Mantissa / Half));
            middle += Mantissa % Half * (other.Mantissa % Half) / Half;
            Set((high * 100) + (middle / (Half / 100)), Scale + other.Scale + 16);
        }

        /// <summary>Divides by another, which is not zero.</summary>
        public void Divide(Exact other)
        {
            long divisor = other.Mantissa;
            long quotient = Mantissa / divisor;
            long rest = Mantissa % divisor;
            int scale = Scale - other.Scale;
            for (; rest != 0 && quotient is < Largest and > -Largest; scale--)
            {
                quotient = (quotient * 10) + (rest * 10 / divisor);
                rest = rest * 10 % divisor;
            }

            Set(quotient, scale);
        }

        /// <summary>Rounds half away from zero, so that no digit is finer than a power of ten.</summary>
        public void RoundTo(int scale)
        {
            if (Scale >= scale)
            {
                return;
            }

            for (; Scale < scale - 1 && Mantissa != 0; Scale++)
            {
                Mantissa /= 10;
            }

            Mantissa = Tenth(Mantissa);
            Scale = scale;
        }

        /// <summary>Writes it with no trailing zeros.</summary>
        public string ToText(DecimalMark mark)
        {
            for (; Mantissa != 0 && Mantissa % 10 == 0; Scale++)
            {
                Mantissa /= 10;
            }

            string digits = (Mantissa < 0 ? -Mantissa : Mantissa).ToString();
            string sign = Mantissa < 0 ? "-" : string.Empty;
            string point = mark == DecimalMark.Comma ? "," : ".";
            int whole = Mantissa == 0 ? 1 : digits.Length + Scale;
            if (whole > MostWholeDigits || digits.Length - whole > MostDecimals)
            {
                string fraction = digits.Length > 1 ? point + digits.Substring(1) : string.Empty;
                return sign + digits.Substring(0, 1) + fraction + "e" + (whole - 1);
            }

            if (whole >= digits.Length)
            {
                return sign + digits.PadRight(whole, '0');
            }

            return whole > 0
                ? sign + digits.Substring(0, whole) + point + digits.Substring(whole)
                : sign + "0" + point + digits.PadLeft(digits.Length - whole, '0');
        }

        private static long Tenth(long mantissa) => (mantissa + (mantissa < 0 ? -5 : 5)) / 10;

        private static int DigitsOf(long mantissa)
        {
            int digits = 1;
            for (; mantissa is >= 10 or <= -10; digits++)
            {
                mantissa /= 10;
            }

            return digits;
        }

        // Takes on zeros, as far as there is room, down to a scale.
        private void Lengthen(int scale)
        {
            for (; Scale > scale && Mantissa is < Largest / 10 and > -Largest / 10 and not 0; Scale--)
            {
                Mantissa *= 10;
            }
        }
    }
}
