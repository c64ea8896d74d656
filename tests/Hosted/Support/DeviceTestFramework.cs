[assembly: Parallelize(Scope = ExecutionScope.MethodLevel)]

namespace nanoFramework.TestFramework;

/// <summary>Lets the device tests compile against MSTest: the two members of nanoFramework's Assert that it lacks.</summary>
internal static class DeviceTestFramework
{
    extension(Assert)
    {
        public static void ThrowsException(Type exception, Action action) => Assert.AreEqual(exception, Assert.Throws<Exception>(action).GetType());

        public static void SkipTest(string message) => Assert.Inconclusive(message);
    }
}
