using System.Runtime.CompilerServices;

// Parsing is for these alone. It stands here because NanoLcd.Panel is near the 64 KB of code that an assembly can hold.
[assembly: InternalsVisibleTo("NanoLcd.Panel")]
[assembly: InternalsVisibleTo("NanoLcd.Mqtt")]
[assembly: InternalsVisibleTo("NanoLcd.Esp32")]
