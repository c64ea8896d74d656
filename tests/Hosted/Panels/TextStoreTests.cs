using NanoLcd.Panel;

namespace NanoLcd.HostedTests;

[TestClass]
public class TextStoreTests
{
    [TestMethod]
    [DataRow(4)]
    [DataRow(60)]
    [DataRow(512)]
    public void EntriesWithZerosInThemStayWholeAndAReservedStoreNeverGrows(int longest)
    {
        var store = new TextStore();
        store.Reserve(long.MaxValue);
        char[] reserved = store.Text;
        var random = new Random(longest);
        var expected = new Dictionary<int, char[]>();
        for (int round = 0; round < 20_000; round++)
        {
            int entry = expected.Count == 80 || (expected.Count > 0 && random.Next(3) > 0) ? expected.Keys.ElementAt(random.Next(expected.Count)) : -1;
            char[] text = random.GetItems("\0\0\u0001a\uFFFF".AsSpan(), random.Next(longest + 1));
            if (entry >= 0 && random.Next(4) == 0)
            {
                store.Remove(entry);
                expected.Remove(entry);
            }
            else if (store.Charged + text.Length - (entry < 0 ? 0 : expected[entry].Length) <= PanelLimits.Text)
            {
                entry = store.Put(entry, text.Length);
                text.CopyTo(store.Text, store.Start[entry]);
                expected[entry] = text;
            }

            Assert.IsTrue(expected.All(kept => store.Text.AsSpan(store.Start[kept.Key], store.Length[kept.Key]).SequenceEqual(kept.Value)), $"Round {round}");
        }

        Assert.AreSame(reserved, store.Text);
    }
}
