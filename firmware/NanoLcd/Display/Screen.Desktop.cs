using System.Runtime.CompilerServices;

namespace NanoLcd
{
    /// <content>What the emulator needs in order to read its glass as it was written.</content>
    public sealed partial class Screen
    {
        private static readonly ConditionalWeakTable<Clock, Screen> s_latest = [];

        internal static Screen? LatestOn(Clock clock) => s_latest.TryGetValue(clock, out Screen? screen) ? screen : null;

        internal char CellAt(int column, int row) => column < Columns && row < Rows ? _frame.Cells[(row * Columns) + column] : '\0';

        // The last eight before the icons hold a Matrix Orbital host's glyphs, which nobody wrote as characters.
        internal long OwnDotsOf(char character) => character is >= '\uE6F8' and < Icons.Bell ? -1 : _map.DotsOf(character);

        partial void TellEmulator() => s_latest.AddOrUpdate(Clock, this);
    }
}
