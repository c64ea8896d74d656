using System;

namespace NanoLcd.Panel
{
    /// <summary>Stands for an extra command in the small image, and refuses its lines by name.</summary>
    internal sealed class LeftOutCommand : LineCommand
    {
        private readonly string _word;

        public LeftOutCommand(string word) => _word = word;

        public override string Word => _word;

        public override string Example => _word;

        public override string Meaning => Refusal;

        private string Refusal => Extras.Missing(_word == "rotate" ? "rotate PAGE" : _word).Message;

        public override bool Claims(Words words) => _word switch
        {
            "calc" => ExtraLines.IsCalc(words),
            "map" => ExtraLines.IsMap(words),
            "only" => ExtraLines.IsOnly(words),
            "notice" => ExtraLines.IsNotice(words),
            "publish" => ExtraLines.IsPublish(words),
            _ => _word == "rotate",
        };

        public override void Read(Words words) => throw new ArgumentException(Refusal);

        public override void Run(StatusPanel panel) => throw new InvalidOperationException(Refusal);
    }
}
