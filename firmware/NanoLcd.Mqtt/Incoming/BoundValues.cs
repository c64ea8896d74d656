using System;
using System.Collections;
using NanoLcd.Panel;

namespace NanoLcd.Mqtt
{
    /// <summary>Sets the values that are bound to each message's topic. A path that is absent leaves its value alone.</summary>
    internal sealed class BoundValues : IPayloadReader
    {
        private const int MostMisses = 3, Heard = -1;

        private readonly StatusPanel _panel;
        private readonly Topics _topics;

        // By a hash of each binding: its misses so far, or that it has matched or been reported. The oldest makes way.
        private readonly int[] _hashes = new int[PanelLimits.Bindings];
        private readonly sbyte[] _misses = new sbyte[PanelLimits.Bindings];
        private int _oldest;

        private ArrayList? _wholes;
        private ArrayList? _withPaths;
        private Search? _search;
        private int _changes;

        public BoundValues(StatusPanel panel, Topics topics)
        {
            _panel = panel;
            _topics = topics;
        }

        /// <summary>Whether a binding takes the whole of the message under way.</summary>
        public bool WantsText => _wholes != null;

        public bool WantsPaths => _withPaths != null;

        public void Begin(char[] topic, string name)
        {
            // A wildcard is not meant for what the panel itself says.
            bool isOwn = name.StartsWith(_topics.Own) || name == _topics.Discovery;
            _changes = _panel.BindingChanges;
            foreach (Binding binding in _panel.BindingsOf(topic))
            {
                if (!isOwn || !TopicFilter.HasWildcard(binding.Topic))
                {
                    (binding.Path.Length == 0 ? _wholes ??= new ArrayList() : _withPaths ??= new ArrayList()).Add(binding);
                }
            }
        }

        public void Take(byte[] bytes, int index, int end)
        {
            Search search = _search ??= new Search(_withPaths!);
            try
            {
                search.Take(bytes, index, end);
            }
            catch (ArgumentException)
            {
                // What came before the fault still counts.
                SetFound(search);
                throw;
            }
        }

        public void End()
        {
            Search search = _search ?? new Search(_withPaths!);
            try
            {
                search.End();
            }
            finally
            {
                SetFound(search);
            }

            string? report = null;
            for (int index = 0; index < _withPaths!.Count; index++)
            {
                report = Count((Binding)_withPaths[index]!, search.MissOf(index), mayReport: report == null) ?? report;
            }

            if (report != null)
            {
                throw new ArgumentException(report);
            }
        }

        public void UseText(string payload)
        {
            string text = Scalar.Read(payload, out bool isNumber);
            foreach (Binding binding in _wholes!)
            {
                binding.Found = InHostsMark(text, isNumber);
            }

            _panel.SetBound(_wholes, _changes);
        }

        public void Forget()
        {
            _wholes = _withPaths = null;
            _search = null;
        }

        private void SetFound(Search search)
        {
            for (int index = 0; index < _withPaths!.Count; index++)
            {
                ((Binding)_withPaths[index]!).Found = search.ResultOf(index) is Sought found ? InHostsMark(found.Text!, found.IsNumber) : null;
            }

            _panel.SetBound(_withPaths, _changes);
        }

        // JSON's point is a decimal point, whatever the host's other numbers have.
        private string InHostsMark(string text, bool isNumber) =>
            isNumber && _panel.DecimalMark == DecimalMark.Comma && text.IndexOf('.') is > 0 and int point
                ? text.Substring(0, point) + "," + text.Substring(point + 1)
                : text;

        // Gives a report, once, of a path that the first few messages have all lacked.
        private string? Count(Binding binding, string? missedPath, bool mayReport)
        {
            int hash = (binding.Name + binding.Topic + binding.Search).GetHashCode();
            int slot = 0;
            while (slot < _hashes.Length && _hashes[slot] != hash)
            {
                slot++;
            }

            if (slot == _hashes.Length)
            {
                slot = _oldest;
                _oldest = (_oldest + 1) % _hashes.Length;
                _hashes[slot] = hash;
                _misses[slot] = 0;
            }

            bool isDue = missedPath != null && _misses[slot] != Heard && ++_misses[slot] >= MostMisses && mayReport;
            _misses[slot] = isDue || binding.Found != null ? (sbyte)Heard : _misses[slot];
            return isDue ? "no message so far has had the path " + Chars.Quote(missedPath!) + ", which " + binding.Name + " follows" : null;
        }
    }
}
