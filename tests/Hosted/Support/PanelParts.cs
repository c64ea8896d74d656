using System.Runtime.CompilerServices;
using NanoLcd.Panel;

namespace NanoLcd.HostedTests;

/// <summary>A back door to the parts that a panel keeps to itself.</summary>
internal static class PanelParts
{
    extension(StatusPanel panel)
    {
        public ValueTable Values => ValuesOf(panel);

        public PageBook Pages => PagesOf(panel);

        public Publication? PublicationAt(int index) => (Publication?)panel.Describe(Shelved.Publications, index);
    }

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_values")]
    private static extern ref ValueTable ValuesOf(StatusPanel panel);

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_pages")]
    private static extern ref PageBook PagesOf(StatusPanel panel);
}
