using System;

namespace NanoLcd.Panel
{
    [Manual("press next", "Acts as that button: next, previous, select or back")]
    internal sealed class PressCommand : LineCommand
    {
        private Key _key;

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
