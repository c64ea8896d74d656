namespace System
{
    public static class Environment
    {
        public static long TickCount64 => throw null;
    }
}

namespace nanoFramework.Runtime.Native
{
    public enum RebootOption { NormalReboot = 0 }

    public static class Power
    {
        public static void RebootDevice(RebootOption rebootOption = RebootOption.NormalReboot) => throw null;
    }

    public static class SystemInfo
    {
        public static string TargetName => throw null;
    }

    public static class GC
    {
        public static uint Run(bool compactHeap) => throw null;
    }
}
