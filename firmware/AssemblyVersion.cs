using System.Reflection;

// The device binds by major and minor version. Keep this equal to Version in Directory.Build.props.
[assembly: AssemblyVersion("1.0.0.0")]
[assembly: AssemblyProduct("NanoLcd")]
