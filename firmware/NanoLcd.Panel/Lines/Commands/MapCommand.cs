using System;

namespace NanoLcd.Panel
{
    [Manual(Sample, "What {name:as arrow} shows: the first entry that matches")]
    internal sealed class MapCommand : ExtraCommand
    {
        private const string Sample = "map arrow <0=↓|>0=↑|*=-";

        private string _entries = string.Empty;

        public override void Read(Words words)
        {
            if (words.BeginsAsValue)
            {
                throw new ArgumentException("map takes a name and its entries, as in: " + Sample);
            }

            Subject = words.TakeQuoted();
            _entries = words.Rest;
            MapEntry.ReadAll(_entries);
        }

        public override void Run(StatusPanel panel) => panel.DefineMap(Subject, _entries);

        public override Shelved Lists => Shelved.Maps;
    }
}
