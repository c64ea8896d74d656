using System;

namespace NanoLcd.Panel
{
    /// <summary>Stands for an extra command in the small image, and refuses its lines by name.</summary>
    internal sealed class LeftOutCommand : LineCommand
    {
        private string Refusal => Extras.Missing(Word == "rotate" ? "rotate PAGE" : Word).Message;

        public override bool Claims(Words words) => Word switch
        {
            "calc" => ExtraLines.IsCalc(words),
            "map" => ExtraLines.IsMap(words),
            "only" => ExtraLines.IsOnly(words),
            "notice" => ExtraLines.IsNotice(words),
            "publish" => ExtraLines.IsPublish(words),
            _ => false,
        };

        public override void Read(Words words) => throw new ArgumentException(Refusal);

        public override void Run(StatusPanel panel) => throw new InvalidOperationException(Refusal);
    }
}
