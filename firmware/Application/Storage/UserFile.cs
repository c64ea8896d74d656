using System.Collections;
using System.Runtime.CompilerServices;
using NanoLcd.Panel;

namespace NanoLcd
{
    /// <summary>The user's own <c>panel.txt</c>, which is only ever read.</summary>
    internal sealed class UserFile
    {
        // So that no file makes a boot take minutes.
        private const int MostLines = 2000;
        private const int MostSetupLines = 40;

        private readonly IDrive _drive;

        public UserFile(IDrive drive) => _drive = drive;

        /// <summary>What identifies its lines, once its setup has been read. Null if there is no file.</summary>
        public string? Sum { get; private set; }

        /// <summary>Whether a deployment has said that it is new, even if its lines are the same.</summary>
        public bool IsMarkedNew
        {
            [MethodImpl(Calls.NeverInlined)]
            get
            {
                using var mark = new TextFile(_drive, MarkName, mayBeMissing: true);
                return mark.ReadLine() != null;
            }
        }

        private string MarkName => StemOf(_drive.FileName) + ".deployed";

        public static string StemOf(string name) => name.LastIndexOf('.') is > 0 and int dot ? name.Substring(0, dot) : name;

        public void Unmark()
        {
            if (IsMarkedNew)
            {
                _drive.OpenToWrite(MarkName).Close();
            }
        }

        /// <summary>Adds its <see cref="SetupLine"/>s to a list. Only at boot is there anywhere for errors to go.</summary>
        public void ReadSetup(ArrayList lines, BootErrors? errors)
        {
            using var file = new TextFile(_drive, _drive.FileName, mayBeMissing: true);
            uint sum = Checksum.Start;
            for (string? text; file.Number < MostLines && (text = file.ReadLine()) != null;)
            {
                sum = text.Trim().Length > 0 ? Checksum.Add(sum, text.Trim()) : sum;
                if (file.IsCut || SetupLine.From(text, PlaceIn(file)) is not SetupLine line)
                {
                    continue;
                }

                if (lines.Count < MostSetupLines)
                {
                    lines.Add(line);
                }
                else
                {
                    errors?.Add(line.Place + "a file has at most " + MostSetupLines + " setup lines");
                }
            }

            Sum = errors != null && file.Exists ? Checksum.TextOf(sum) : Sum;
        }

        /// <summary>Carries out all its other lines.</summary>
        public void Run(LineProtocol protocol, BootErrors errors)
        {
            using var file = new TextFile(_drive, _drive.FileName, mayBeMissing: false);
            while (file.ReadLine() is string text)
            {
                if (file.Number > MostLines)
                {
                    errors.Add(PlaceIn(file) + "a file has at most " + MostLines + " lines");
                    return;
                }

                if (file.IsCut && !text.TrimStart().StartsWith("#"))
                {
                    errors.Add(PlaceIn(file) + "a line has at most " + TextFile.LongestLine + " characters");
                }
                else if (SetupLine.From(text, string.Empty) == null)
                {
                    errors.Run(protocol, text, PlaceIn(file));
                }
            }
        }

        private string PlaceIn(TextFile file) => _drive.FileName + " line " + file.Number + ": ";
    }
}
