using System;

namespace NanoLcd.Panel
{
    [Manual("page home Temp {temp:5.1}°C|{load:bar}", "Adds or replaces a page; | begins the next row")]
    internal sealed class PageCommand : LineCommand
    {
        private string _name = string.Empty;
        private Words _layout = null!;

        public override string Subject => _name;

        public override void Read(Words words)
        {
            _name = words.Take();
            _layout = words;
            if (words.IsEmpty)
            {
                throw new ArgumentException("page needs a name and a layout");
            }
        }

        public override void Run(StatusPanel panel) => panel.DefinePage(_name, _layout);

        public override string? List(StatusPanel panel, int index) =>
            panel.PageNameAt(index) is string name ? Names.AsWord(name) + " " + panel.LayoutAt(index) : null;
    }
}
