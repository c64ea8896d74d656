namespace NanoLcd
{
    /// <summary>What one of the two files of saved state turns out to hold.</summary>
    internal sealed class Slot
    {
        public const int Version = 1;
        public const string Heading = "NanoLcd saved state ";
        public const string FileLine = "file ";
        public const string EndLine = "[end] ";

        // Of the other lines only the sum is needed, and a full C3 has no room for more.
        private const int LongestOwnLine = 40;

        /// <summary>Reads a file through, and checks it.</summary>
        public Slot(IDrive drive, string name, bool mayBeMissing)
        {
            Name = name;
            using var file = new TextFile(drive, name, mayBeMissing);
            string? line = file.ReadLine(LongestOwnLine);
            if (line == null || !line.StartsWith(Heading) || !int.TryParse(line.Substring(Heading.Length), out int version))
            {
                // A power cut leaves the beginning of a heading, and nothing else.
                IsDamaged = line != null && !Heading.StartsWith(line);
                return;
            }

            IsLater = version > Version;
            uint sum = Checksum.Start;
            uint sumWithLine = file.Sum;
            while (!IsLater && file.ReadLine(LongestOwnLine) is string next)
            {
                line = next;
                sum = sumWithLine;
                sumWithLine = file.Sum;
                FileSum = file.Number == 2 ? line : FileSum;
                HasPanel |= line == SavedState.Panel;
            }

            string[] end = line.Split(' ');
            if (end.Length == 3 && line.StartsWith(EndLine) && int.TryParse(end[1], out int generation) && end[2].Length == 8)
            {
                IsDamaged = line != EndOf(sum, generation);
                Generation = IsDamaged ? 0 : generation;
                BodySum = sum;
            }
        }

        internal readonly string Name;

        /// <summary>Counts the writes, from 1. It is 0 if the file is missing or not whole.</summary>
        internal readonly int Generation;

        /// <summary>The line that identifies the user's file as it was then.</summary>
        internal readonly string? FileSum;
        internal readonly uint BodySum;
        internal readonly bool HasPanel;
        internal readonly bool IsLater;

        /// <summary>Whether it has changed since it was written.</summary>
        internal readonly bool IsDamaged;

        public static string EndOf(uint bodySum, int generation) => EndLine + generation + " " + Checksum.TextOf(Checksum.Add(bodySum, EndLine + generation));
    }
}
