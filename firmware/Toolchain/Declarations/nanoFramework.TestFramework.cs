using System;

namespace nanoFramework.TestFramework
{
    public class TestClassAttribute : Attribute { }

    public class TestMethodAttribute : Attribute { }

    public sealed class Assert
    {
        public static void AreEqual(int expected, int actual, string message = "") => throw null;
        public static void AreEqual(string expected, string actual, string message = "") => throw null;
        public static void StartsWith(string expected, string value, string message = "") { }
        public static void IsTrue(bool condition, string message = "") => throw null;
        public static void IsFalse(bool condition, string message = "") => throw null;
        public static void IsNull(object value, string message = "") => throw null;
        public static void ThrowsException(Type exception, Action action, string message = "") => throw null;
        public static void SkipTest(string message = null) => throw null;
    }
}
