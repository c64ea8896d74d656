namespace NanoLcd.Panel
{
    /// <summary>Keeps a page in front.</summary>
    internal sealed class ShowAction : RuleAction
    {
        public override string Word => "show";

        public override void Compile(Words arguments, Stage stage)
        {
            Extras.Require("when ... show");
            arguments.Become(stage.Pages.Book.NameOf(stage.Pages.Book.Require(arguments.Rest)));
        }

        public override string Describe(RuleBook rules, int rule) => Names.AsWord(rules.ArgumentTextOf(rule));

        public override void Apply(string? arguments, Stage stage) =>
            stage.Pages.Pin(arguments == null ? -1 : stage.Pages.Book.Require(arguments));
    }
}
