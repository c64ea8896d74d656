namespace NanoLcd.Mqtt
{
    /// <summary>Runs over members of JSON that nobody wants, without decoding or checking them.</summary>
    /// <remarks>Most of every message passes through here, so it is one loop with no calls: on the interpreter a call costs ten bytes.</remarks>
    internal sealed class JsonSkipper
    {
        private int _depth;
        private bool _isInString;
        private bool _isEscaped;

        internal bool IsOn;

        /// <summary>A bit for each byte, modulo 64, with which a wanted key may begin. At any other key it goes on skipping.</summary>
        internal long Initials;

        /// <summary>Gives the place of the comma or bracket after the last member that it has skipped, or else the end.</summary>
        public int Skip(byte[] bytes, int index, int end)
        {
            bool isInString = _isInString;
            index += _isEscaped ? 1 : 0;
            while (index < end)
            {
                int value;
                if (isInString)
                {
                    while ((value = bytes[index++]) != '"' && value != '\\' && index < end)
                    {
                    }

                    isInString = value != '"';
                    index += value == '\\' ? 1 : 0;
                    continue;
                }

                // Digits, letters up to Z, a minus, a point and a colon all lie between the comma and the first bracket.
                while ((value = bytes[index++]) > ',' && value < '[' && index < end)
                {
                }

                if (value == '"')
                {
                    isInString = true;
                }
                else if (value == ',' && _depth == 0 && index + 1 < end && bytes[index] == '"' && (Initials >> bytes[index + 1] & 1) == 0)
                {
                    isInString = true;
                    index++;
                }
                else if (value is '{' or '[')
                {
                    _depth++;
                }
                else if (value is '}' or ']' ? _depth-- == 0 : value == ',' && _depth == 0)
                {
                    _depth = 0;
                    IsOn = _isInString = _isEscaped = false;
                    return index - 1;
                }
            }

            _isInString = isInString;
            _isEscaped = index > end;
            return end;
        }
    }
}
