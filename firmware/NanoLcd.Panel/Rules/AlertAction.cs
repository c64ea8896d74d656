using System;

namespace NanoLcd.Panel
{
    /// <summary>Raises an alert. <see cref="AlertView"/> follows the book's top rule, so there is nothing to apply.</summary>
    internal sealed class AlertAction : RuleAction
    {
        public override string Word => "alert";

        public override void Compile(Words arguments, Stage stage)
        {
            Layout.Compile(arguments, stage.Values, stage.Screen.Columns, isAlert: true);
            if (arguments.IsEmpty)
            {
                throw new ArgumentException("a rule needs something to compare with, and a text for its alert");
            }
        }

        public override string Describe(RuleBook rules, int rule) =>
            LayoutText.Of(rules.Values, rules.ArgumentsOf(rule), rules.EndOf(rule));
    }
}
