using System;

namespace NanoLcd.Panel
{
    [Manual("decimal comma", "How the host writes numbers: point or comma")]
    internal sealed class DecimalCommand : LineCommand
    {
        private DecimalMark _mark;

        public override void Read(Words words) => _mark = words.Rest.ToLower() switch
        {
            "point" => DecimalMark.Point,
            "comma" => DecimalMark.Comma,
            _ => throw new ArgumentException("decimal takes point or comma, not " + Chars.Quote(words.Rest)),
        };

        public override void Run(StatusPanel panel) => panel.DecimalMark = _mark;

        public override string? List(StatusPanel panel, int index) => panel.DecimalMark switch
        {
            DecimalMark.Point when index == 0 => "point",
            DecimalMark.Comma when index == 0 => "comma",
            _ => null,
        };
    }
}
