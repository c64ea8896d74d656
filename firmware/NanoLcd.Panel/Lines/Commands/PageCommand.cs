using System;

namespace NanoLcd.Panel
{
    [Manual("page home Temp {temp:5.1}°C|{load:bar}", "Adds or replaces a page; | begins the next row")]
    internal sealed class PageCommand : LineCommand
    {
        private Words _layout = null!;

        public override void Read(Words words)
        {
            Subject = words.Take();
            _layout = words;
            if (words.IsEmpty)
            {
                throw new ArgumentException("page needs a name and a layout");
            }
        }

        public override void Run(StatusPanel panel) => panel.DefinePage(Subject, _layout);

        public override Shelved Lists => Shelved.Pages;
    }
}
