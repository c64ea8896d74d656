using System;

namespace NanoLcd.Panel
{
    [Manual("when temp > 30 alert Too hot: {temp}°C", "While a condition holds: alert TEXT, show PAGE or backlight PERCENT")]
    internal sealed class WhenCommand : LineCommand
    {
        /// <summary>Its action and its condition as written, which tell it from other rules.</summary>
        internal string Aspect = string.Empty;

        internal Term Condition = null!;

        /// <summary>Its place in <see cref="RuleAction.All"/>.</summary>
        internal int Action;

        internal Words Arguments = null!;

        public override bool Claims(Words words)
        {
            foreach (RuleAction action in RuleAction.All())
            {
                Words rest = words.Copy();
                for (int end; (end = rest.SkipPast(action.Word)) >= 0;)
                {
                    if (TermReader.HasTest(words.Until(end)))
                    {
                        return true;
                    }
                }
            }

            return false;
        }

        // An action's word may be a part of the condition too, so each place where one stands is tried.
        public override void Read(Words words)
        {
            RuleAction[] actions = RuleAction.All();
            for (Action = 0; Action < actions.Length; Action++)
            {
                Arguments = words.Copy();
                for (int end; (end = Arguments.SkipPast(actions[Action].Word)) >= 0 && !Arguments.IsEmpty;)
                {
                    if (ConditionReader.TryRead(words.Until(end), Origin == Origin.Saved) is Term condition)
                    {
                        Condition = condition;
                        Subject = condition.Name;
                        Aspect = Action + words.Until(end).Rest;
                        return;
                    }
                }
            }

            throw new ArgumentException("when takes " + ConditionReader.Usage + ", and then alert TEXT, show PAGE or backlight PERCENT");
        }

        public override void Run(StatusPanel panel) => panel.DefineRule(Action, Condition, Arguments);

        public override Shelved Lists => Shelved.Rules;
    }
}
