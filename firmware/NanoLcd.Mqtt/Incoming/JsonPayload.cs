using System;
using NanoLcd.Panel;

namespace NanoLcd.Mqtt
{
    /// <summary>Takes a payload in pieces. Either call may throw, as a line's command does.</summary>
    internal interface IPayloadReader
    {
        void Take(byte[] bytes, int index, int end);

        void End();
    }

    /// <summary>Searches a payload for values as its bytes come. It keeps only the text of the one that is wanted.</summary>
    internal abstract class JsonPayload : JsonScanner, IPayloadReader
    {
        private readonly ByteDecoder _decoder = new();
        private char[] _text = new char[PanelLimits.Line / 16];

        // Negative before a value's first character.
        private int _length = -1;
        private bool _isWanted;
        private bool _hasBegun;

        protected JsonPayload() => Begin();

        public virtual void Take(byte[] bytes, int index, int end)
        {
            while (index < end)
            {
                Decode(bytes[index++]);
            }
        }

        protected void Decode(byte value)
        {
            if (value < 0x80 && _decoder.Held == 0)
            {
                Take((char)value);
                return;
            }

            for (int made = _decoder.Take(value), i = 0; i < made; i++)
            {
                if (_hasBegun || _decoder.Made[i] != '\uFEFF')
                {
                    Take(_decoder.Made[i]);
                }

                _hasBegun = true;
            }
        }

        /// <summary>Tells whether the value at the present path is to be read.</summary>
        protected abstract bool Wants();

        protected abstract void Use(string text);

        protected override void OnCharacter(char c)
        {
            if (_length < 0 ? !IsWanted() : !_isWanted)
            {
                return;
            }

            if (_length == PanelLimits.Line)
            {
                throw new InvalidOperationException("a text has at most " + PanelLimits.Line + " characters");
            }

            if (_length == _text.Length)
            {
                _text = (char[])Arrays.Widen(_text, new char[2 * _length]);
            }

            // A zero would end the string on the device.
            _text[_length++] = c == 0 ? ' ' : c;
        }

        protected override void OnValue()
        {
            if (IsWanted())
            {
                Use(IsNonNumber ? string.Empty : Chars.ToText(_text, 0, _length));
            }

            _length = -1;
        }

        private bool IsWanted()
        {
            if (_length < 0)
            {
                _length = 0;
                _isWanted = Wants();
            }

            return _isWanted;
        }
    }
}
