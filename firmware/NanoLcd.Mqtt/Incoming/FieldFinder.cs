using System;
using NanoLcd.Panel;

namespace NanoLcd.Mqtt
{
    /// <summary>Finds fields by their numbers, from 0, in a list with commas.</summary>
    internal sealed class FieldFinder : IPayloadReader
    {
        private readonly Search _search;
        private readonly LineBuffer _field = new();
        private int _number;

        public FieldFinder(Search search) => _search = search;

        public void Take(byte[] bytes, int index, int end)
        {
            for (; index < end && !_search.IsOver; index++)
            {
                if (bytes[index] == ',')
                {
                    End();
                }
                else
                {
                    _field.Add(bytes[index]);
                }
            }
        }

        public void End()
        {
            string number = _number++.ToString();
            foreach (Sought sought in _search.Paths)
            {
                if (!sought.IsSettled && new string(sought.Plain ?? sought.Written) == number)
                {
                    if (_field.Overflowed)
                    {
                        throw new InvalidOperationException("a field has at most " + PanelLimits.Line + " bytes");
                    }

                    string text = Scalar.Read(Chars.ToText(_field.Text, 0, _field.Decode()), out sought.IsNumber);
                    _search.Find(sought, text, isFinal: true);
                }
            }

            _field.Clear();
        }
    }
}
