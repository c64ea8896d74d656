using System;

namespace NanoLcd.Panel
{
    internal sealed class SaveCommand : LineCommand
    {
        public override string Word => "save";

        public override string Example => "save";

        public override string Meaning => "Keeps the panel over a reset";

        public override bool IsEvent => true;

        public override void Read(Words words) => RequireNothing(words);

        public override void Run(StatusPanel panel)
        {
            if (Origin == Origin.File)
            {
                throw new InvalidOperationException("save has no place in a file, which is kept already");
            }

            if (panel.Keeper == null)
            {
                throw new InvalidOperationException("there is no drive to save on");
            }

            panel.Keeper.Save(isRationed: Origin == Origin.Network);
        }
    }
}
