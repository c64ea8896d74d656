using System.Runtime.CompilerServices;

// They are built and released with this assembly. What they share with it is no promise to other callers.
[assembly: InternalsVisibleTo("NanoLcd.Mqtt")]
[assembly: InternalsVisibleTo("NanoLcd.Esp32")]
