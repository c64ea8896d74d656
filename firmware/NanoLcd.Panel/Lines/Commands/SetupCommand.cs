using System;

namespace NanoLcd.Panel
{
    [Manual("setup display 20x4", "The hardware and the network, from the next boot")]
    internal sealed class SetupCommand : LineCommand
    {
        /// <summary>Setup lines are applied in this order, whatever their own.</summary>
        public const string Keywords = " board display bus feed buttons encoder backlight baud rom module wifi mqtt id ";

        internal string Arguments = string.Empty;

        /// <summary>Reads what follows <c>setup</c>, however it is punctuated, and tells whether it is such a line.</summary>
        public override bool Claims(Words words)
        {
            bool followsSign = !words.IsEmpty && words.Text[words.Start] is ':' or '=';
            words.SkipTo(words.Start + (followsSign ? 1 : 0));
            Subject = words.TakeKeyword();
            Arguments = words.Rest;

            // "setup=display" sets a value.
            return Subject.Length > 0 && Keywords.IndexOf(" " + Subject + " ") >= 0 && !(followsSign && words.IsEmpty);
        }

        public override void Read(Words words)
        {
            if (!Claims(words))
            {
                throw new ArgumentException("setup takes board, display, bus, feed, buttons, encoder, backlight, baud, rom, module, wifi, mqtt or id");
            }
        }

        public override void Run(StatusPanel panel)
        {
            if (panel.Keeper == null)
            {
                throw new InvalidOperationException("setup needs the panel's own application");
            }

            if (Origin != Origin.Local)
            {
                throw new InvalidOperationException("setup is taken only from the file or the serial port");
            }

            panel.Keeper.Setup(Subject, Arguments);
        }
    }
}
