using System;

namespace NanoLcd.Panel
{
    internal sealed class PressCommand : LineCommand
    {
        private Key _key;

        public override string Word => "press";

        public override string Example => "press next";

        public override string Meaning => "Acts as that button: next, previous, select or back";

        public override bool IsEvent => true;

        public override void Read(Words words)
        {
            _key = KeyNames.Parse(words.Rest);
            if (_key == Key.None)
            {
                throw new ArgumentException("press takes next, previous, select or back, not " + Chars.Quote(words.Rest));
            }
        }

        public override void Run(StatusPanel panel) => panel.Press(_key);
    }
}
