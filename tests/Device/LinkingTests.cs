using System;
using System.Threading;
using nanoFramework.TestFramework;

namespace NanoLcd.DeviceTests
{
    /// <summary>Ordinary C# that a linker can get wrong. The runner runs it on the interpreter both linked and not.</summary>
    [TestClass]
    public class LinkingTests
    {
        private static readonly string s_quoted = ShowAtStartUp();
        private static int s_finalized;
        private static bool s_wasLetGo;

        private enum Level
        {
            Low,
        }

        private interface INested
        {
            int Number { get; }
        }

        [TestMethod]
        public void AStaticInitialiserCanUseTheLibrarysTables() => Assert.AreEqual("\"ok\"    ", s_quoted);

        [TestMethod]
        public void AnOverloadWithAnEnumHidesNoVirtualMethod()
        {
            var lamp = new Lamp();

            Assert.AreEqual("percent", lamp.Set(75));
            Assert.AreEqual("level", lamp.Set(Level.Low));
        }

        [TestMethod]
        public void AnInheritedDisposeServesUsing()
        {
            var lamp = new Lamp();
            using (lamp)
            {
                Assert.IsFalse(lamp.IsDisposed);
            }

            Assert.IsTrue(lamp.IsDisposed);
        }

        [TestMethod]
        public void ANestedInterfaceCanBeImplementedExplicitly()
        {
            INested[] both = { new Lamp(), new Finalized() };

            Assert.AreEqual(12, (10 * both[0].Number) + both[1].Number);
        }

        [TestMethod]
        public void AFinalizerRuns()
        {
            for (int round = 0; round < 2000 && s_finalized == 0; round++)
            {
                _ = new Finalized();
                Thread.Sleep(round % 10 == 0 ? 1 : 0);
            }

            Assert.IsTrue(s_finalized > 0);
        }

        [TestMethod]
        public void AMethodThatIsCalledOnceLetsItsObjectsGo()
        {
            var thread = new Thread(() => s_wasLetGo = Abandoner.Run());
            thread.Start();
            thread.Join();

            Assert.IsTrue(s_wasLetGo);
        }

        private static string ShowAtStartUp()
        {
            var rig = new Rig(8, 1);
            rig.Screen.Write(0, 0, "“ok”");
            return rig.Flushed();
        }

        private static class Abandoner
        {
            private static WeakReference s_abandoned;

            public static bool Run()
            {
                Abandon();
                for (int round = 0; round < 20_000 && s_abandoned.IsAlive; round++)
                {
                    _ = new byte[60_000];
                }

                return !s_abandoned.IsAlive;
            }

            private static void Abandon()
            {
                var dimmer = new Dimmer();
                s_abandoned = new WeakReference(dimmer);
                while (!dimmer.IsDisposed)
                {
                    dimmer.Dispose();
                }
            }
        }

        private class Dimmer
        {
            public bool IsDisposed { get; private set; }

            public virtual string Set(int percent) => "percent";

            public void Dispose() => IsDisposed = true;
        }

        private sealed class Lamp : Dimmer, IDisposable, INested
        {
            int INested.Number => 1;

            public string Set(Level level) => "level";
        }

        private sealed class Finalized : INested
        {
            // So that the collector soon has to run.
            private readonly byte[] _ballast = new byte[60_000];

            ~Finalized() => s_finalized++;

            int INested.Number => _ballast.Length / 30_000;
        }
    }
}
