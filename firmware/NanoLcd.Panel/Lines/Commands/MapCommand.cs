using System;

namespace NanoLcd.Panel
{
    internal sealed class MapCommand : LineCommand
    {
        private string _name = string.Empty;
        private string _entries = string.Empty;

        public override string Word => "map";

        public override string Example => "map arrow <0=↓|>0=↑|*=-";

        public override string Meaning => "What {name:as arrow} shows: the first entry that matches";

        public override string Subject => _name;

        public override bool Claims(Words words) => ExtraLines.IsMap(words);

        public override void Read(Words words)
        {
            if (words.BeginsAsValue)
            {
                throw new ArgumentException("map takes a name and its entries, as in: " + Example);
            }

            _name = words.TakeQuoted();
            _entries = words.Rest;
            MapEntry.ReadAll(_entries);
        }

        public override void Run(StatusPanel panel) => panel.DefineMap(_name, _entries);

        public override string? List(StatusPanel panel, int index) => panel.MapAt(index);
    }
}
