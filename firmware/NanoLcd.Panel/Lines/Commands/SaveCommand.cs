using System;

namespace NanoLcd.Panel
{
    [Manual("save", "Keeps the panel over a reset")]
    internal sealed class SaveCommand : LineCommand
    {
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
