using System;
using System.Collections;
using NanoLcd.Panel;

namespace NanoLcd.Mqtt
{
    /// <summary>What some bindings look for in one message, be that JSON or a list, and what has been found.</summary>
    internal sealed class Search : IPayloadReader
    {
        // For each binding, its path and then the one that its where tests. Without a where, that is null.
        private readonly Sought?[] _sought;
        private readonly ArrayList _bindings;
        private readonly bool _takesList;
        private IPayloadReader? _reader;
        private int _held;

        /// <param name="bindings">Each <see cref="Binding"/> with a path.</param>
        public Search(ArrayList bindings)
        {
            _bindings = bindings;
            _sought = new Sought?[2 * bindings.Count];
            var paths = new ArrayList();
            for (int index = 0; index < bindings.Count; index++)
            {
                var binding = (Binding)bindings[index]!;
                Sought path = _sought[2 * index] = new Sought(binding.Path);
                paths.Add(path);
                _takesList |= (path.Plain ?? path.Written) is { Length: > 0 } plain && Chars.IsDigit(plain[0]);
                if (binding.WherePath != null)
                {
                    paths.Add(_sought[(2 * index) + 1] = new Sought(binding.WherePath));
                }
            }

            Paths = new Sought[paths.Count];
            paths.CopyTo(Paths);
        }

        internal readonly Sought[] Paths;

        /// <summary>Whether no binding can want any of the rest.</summary>
        internal bool IsOver;

        public void Take(byte[] bytes, int index, int end)
        {
            while (_reader == null && index < end && bytes[index] <= ' ')
            {
                index++;
            }

            if (index < end && !IsOver)
            {
                // The last is how a byte order mark begins.
                bool isList = _takesList && bytes[index] is not ((byte)'{' or (byte)'[' or 0xEF);
                _reader ??= isList ? new FieldFinder(this) : new PathFinder(this);
                _reader.Take(bytes, index, end);
            }
        }

        public void End()
        {
            if (_reader != null && !IsOver)
            {
                _reader.End();
            }

            // An empty message is how a source says that its values are no more.
            for (int index = 0; _reader == null && index < _sought.Length; index += 2)
            {
                _sought[index]!.Text = string.Empty;
            }
        }

        /// <summary>Takes what stands at a path. It is final if nothing later in the message could be a better match.</summary>
        public void Find(Sought sought, string text, bool isFinal)
        {
            if ((_held += text.Length) > PanelLimits.Text)
            {
                throw new InvalidOperationException("the values of a message have at most " + PanelLimits.Text + " characters");
            }

            sought.Text = text;
            sought.IsSettled = isFinal;
            IsOver = true;
            for (int index = 0; index < _sought.Length; index += 2)
            {
                Sought? test = _sought[index + 1];
                _sought[index]!.IsSettled |= test == sought && isFinal && !Applies(index / 2);
                IsOver &= _sought[index]!.IsSettled && (test == null || test.IsSettled);
            }
        }

        /// <summary>Gives what the message has for a binding, or null.</summary>
        public Sought? ResultOf(int binding) => Applies(binding) && _sought[2 * binding]!.Text != null ? _sought[2 * binding] : null;

        /// <summary>Gives the path that a binding has looked for in vain, or null. Another device's message is no such case.</summary>
        public string? MissOf(int binding)
        {
            Sought? test = _sought[(2 * binding) + 1];
            Sought? missed = test is { Text: null } ? test : _sought[2 * binding];
            return missed!.Text == null && (missed == test || Applies(binding)) ? new string(missed.Written) : null;
        }

        private bool Applies(int binding)
        {
            if (_sought[(2 * binding) + 1] is not Sought test)
            {
                return true;
            }

            string wanted = ((Binding)_bindings[binding]!).WhereText!;
            Number found = new(), other = new();
            return test.Text != null && (Names.AreAlike(test.Text, wanted)
                || (test.IsNumber && found.ReadBare(test.Text, DecimalMark.Point) && other.ReadBare(wanted, DecimalMark.Point) && AreSame(found, other)));
        }

        // Two long ids may be one double.
        private static bool AreSame(Number first, Number second) =>
            first.Scale == second.Scale ? first.Mantissa == second.Mantissa && first.Scale <= 0 : first.Value == second.Value;
    }
}
