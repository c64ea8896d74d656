using System;

namespace NanoLcd.Panel
{
    /// <summary>Sets the light, idle or not.</summary>
    internal sealed class BacklightAction : RuleAction
    {
        public override string Word => "backlight";

        public override void Compile(Words arguments, Stage stage)
        {
            Extras.Require("when ... backlight");
            Colours.ReadLight(arguments, out int colour);
            if (colour != Colours.None && !stage.Screen.HasColour)
            {
                throw new InvalidOperationException(Lamp.NoColours);
            }

            arguments.ToCells();
        }

        public override void Apply(string? arguments, Stage stage)
        {
            Lamp lamp = stage.Lamp;
            lamp.IsRuled = arguments != null;
            lamp.RuledColour = lamp.RuledPercent = Colours.None;
            if (arguments != null)
            {
                lamp.RuledPercent = Colours.ReadLight(new Words(arguments), out lamp.RuledColour);
            }
        }
    }
}
