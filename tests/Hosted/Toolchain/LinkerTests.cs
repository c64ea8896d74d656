using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Mono.Cecil;

namespace NanoLcd.HostedTests;

/// <summary>Links programs that are compiled for the device, and runs them on the desktop, which checks far more as it loads them.</summary>
[TestClass]
public sealed class LinkerTests : IDisposable
{
    private const string Library = """
        using System;
        public enum Tint : byte { Red = 1, Blue = 200 }
        public enum Boxed { One = 1 }
        public enum Twin { One = 1 }
        public delegate int Step(int number);
        public interface IShape { int Corners { get; } int Unasked(); }
        public interface IForgotten { void Forget(); }
        public class Shape : IShape, IForgotten, IDisposable
        {
            public int UnusedField;
            public Tint Tint { get; set; }
            public bool IsDisposed { get; private set; }
            private int _sides = 2;
            public virtual int Sides => _sides;
            int IShape.Corners => 7;
            public int Unasked() => 0;
            public void Forget() { }
            public void Dispose() => IsDisposed = true;
            public override string ToString() => "shape";
            public class Failure : Exception { public Failure() : base("nested") { } }
        }
        public static class Sums
        {
            public static int Calls;
            public static int Twice(int number) { Calls++; return 2 * number; }
            public static string Name(int number) => "number";
            public static string Name(Twin twin) => "twin";
            public static int[] Primes() => new[] { 2, 3, 5, 7 };
            public static int UnusedMethod() => new UnusedType().GetHashCode();
        }
        public static class Others { public static int Twice(int number) => 22 * number; public static void Swap(ref Tint tint) => tint = Tint.Blue; }
        public static class Started { public static readonly int Start; static Started() { Start = 40; } }
        public struct Point { public int X { get; set; } }
        public class UnusedType { }
        public interface ILone { int Count(); }
        public sealed class Lone : ILone
        {
            public int Written, Read;
            public Shape Absent;
            private int _count;
            public int Count() => ++_count;
        }
        public static class Once
        {
            public static int Minus(int left, int right) => left - right;
            public static int Down(int number) { int sum = 0; while (number > 0) { sum += number--; } return sum; }
            public static string Sign(int number) { if (number < 0) { return "-"; } return number == 0 ? "0" : "+"; }
            public static int Pick(int number) { switch (number) { case 0: return 5; case 1: return 6; case 2: return 7; default: return 8; } }
            public static int Moved(Point point) { point.X += 1; return point.X; }
            public static int Fail(int number) { if (number > 0) { throw new Shape.Failure(); } return 0; }
            public static int Ping(int number) => number == 0 ? 0 : 1 + Pong(number - 1);
            private static int Pong(int number) => 10 + Ping(number);
        }
        public class Dimmer { public virtual string Set(int percent) => "percent"; }
        public class Lamp : Dimmer { public string Set(Tint tint) => "tint"; }
        public interface ISetter { string Set(int percent); }
        public sealed class Setter : ISetter { public string Set(Tint tint) => "tint"; public string Set(int percent) => "percent"; }
        public class Closer { public bool IsClosed; public void Dispose() => IsClosed = true; }
        public class Resource : Closer, IDisposable { }
        public class Outer { public interface IInner { int Get(); } }
        public class First : Outer.IInner { int Outer.IInner.Get() => 1; }
        public class Second : Outer.IInner { int Outer.IInner.Get() => 2; }
        public class Finalized { ~Finalized() { Sums.Calls = -1; } }
        public class Bystander { public string Speak() => "spoke"; }
        public static class Unnamed { static Unnamed() { Log.Text += "unnamed"; } }
        public static class Log { public static string Text = "log "; }
        """;

    private const string Square = "class Square : Shape { public override int Sides => 4; }";

    private readonly Folder _folder = new();

    public static IEnumerable<(string, string)> Programs =>
    [
        ("var shape = new Shape { Tint = Tint.Blue }; return ((int)shape.Tint).ToString();", "200"),
        ("Shape shape = new Square(); return shape.Sides.ToString() + new Shape().Sides.ToString();", "42"),
        ("return ((IShape)new Square()).Corners.ToString();", "7"),
        ("var shape = new Shape(); using (shape) { } return shape.IsDisposed.ToString() + (object)shape;", "Trueshape"),
        ("Step step = Sums.Twice; step += n => Others.Twice(n) + Sums.Calls; return step(1).ToString();", "23"),
        ("return Sums.Name(1) + Sums.Name(Twin.One) + (((object)Boxed.One) is Boxed).ToString() + (((object)1) is Boxed).ToString();", "numbertwinTrueFalse"),
        ("Tint tint = Tint.Red; Others.Swap(ref tint); return ((int)tint + Started.Start).ToString();", "240"),
        ("try { throw new Shape.Failure(); } catch (Shape.Failure failure) when (Sums.Twice(1) == 2) { return failure.Message; }", "nested"),
        ("var point = new Point { X = 3 }; Point copy = point; copy.X = 4; return (point.X * copy.X).ToString();", "12"),
        ("string all = \"\"; foreach (int n in new[] { -9, 0, 70000, Sums.Primes()[3] }) { all += n.ToString(); } return all;", "-90700007"),
        ("return new string(new[] { 'a', '€', '\\uFFE5' }) + new byte[] { 1, 255, 3 }[Sums.Calls + 1].ToString() + new sbyte[] { 1, -2, 3 }[Sums.Calls + 1].ToString();", "a€￥255-2"),
        ("return (new[] { 1, 2, -5000000000 }[2] + (long)new[] { 0.5, 2, 8 }[2] + (int)new[] { Tint.Red, Tint.Blue, Tint.Red }[1]).ToString();", "-4999999792"),
        ("ILone lone = new Lone(); lone.Count(); return lone.Count().ToString() + ((object)lone is ILone).ToString() + ((object)lone is IShape).ToString();", "2TrueFalse"),
        ("var lone = new Lone { Written = Sums.Twice(4) }; return (lone.Read + Sums.Calls).ToString() + (lone.Absent == null).ToString();", "1True"),
        ("int n = Sums.Calls + 9; while (n > 5) { Sums.Calls += Once.Minus(n, n -= 2); } return ((10 * Sums.Calls) + n).ToString();", "45"),
        ("int all = 0; for (int n = 1; n < 4; n++) { all = (100 * all) + Once.Down(n); } return all.ToString();", "10306"),
        ("string all = \"\"; for (int n = -1; n < 3; n++) { all += Once.Sign(n); all += Once.Pick(n).ToString(); } return all;", "-805+6+7"),
        ("var point = new Point { X = 3 }; return ((10 * Once.Moved(point)) + point.X).ToString();", "43"),
        ("try { return Once.Fail(1).ToString(); } catch (Shape.Failure) { return Once.Ping(2).ToString(); }", "22"),
        ("Dimmer dimmer = new Lamp(); return dimmer.Set(75) + new Lamp().Set(Tint.Red);", "percenttint"),
        ("var resource = new Resource(); using (resource) { } return resource.IsClosed.ToString();", "True"),
        ("Outer.IInner one = new First(), two = new Second(); return (one.Get() + two.Get()).ToString();", "3"),
        ("Bystander nobody = Sums.Calls < -9 ? new Bystander() : null; try { return nobody.Speak(); } catch (System.Exception) { return \"threw\"; }", "threw"),
        ("Lone nobody = Sums.Calls < -9 ? new Lone() : null; try { nobody.Written = 1; return null; } catch (System.Exception) { return \"threw\"; }", "threw"),
        ("ISetter setter = new Setter(); return setter.Set(75) + new Setter().Set(Tint.Red);", "percenttint"),
    ];

    public void Dispose() => _folder.Dispose();

    [TestMethod]
    [DynamicData(nameof(Programs))]
    public void AProgramDoesTheSameLinked(string body, string result)
    {
        string[] given = Compile(body);

        Assert.AreEqual((result, result), (Run(given), Run(Link(given))));
    }

    [TestMethod]
    public void AProgramTooLargeForOneAssemblyBecomesTwoThatDependOneWay()
    {
        string body = string.Concat(Programs.Select((program, i) => $"string Part{i}() {{ Sums.Calls = 0; {program.Item1} }}"))
            + "return " + string.Join('+', Programs.Select((_, i) => $"Part{i}()")) + ";";
        string[] given = Compile(body);
        string[] linked = Link(given, mostByteCode: 1500);

        using var lower = ModuleDefinition.ReadModule(linked[0]);
        Assert.AreEqual("App.Base.dll App.dll", string.Join(' ', linked.Select(Path.GetFileName)));
        Assert.AreEqual("mscorlib", Assert.ContainsSingle(lower.AssemblyReferences).Name);
        Assert.AreEqual(string.Concat(Programs.Select(program => program.Item2)), Run(linked));
        Assert.Contains("do not fit two assemblies", Assert.ThrowsExactly<NotSupportedException>(() => Link(given, mostByteCode: 300)).Message);
    }

    [TestMethod]
    public void OnlyWhatIsReachedHasAnEntry()
    {
        const string Twice = "Sums.Primes()[Others.Twice(0)] + Sums.Primes()[Others.Twice(0)]";
        string[] given = Compile($"var shape = new Shape {{ Tint = Tint.Red }}; return ({Twice} + (int)shape.Tint).ToString();");

        Assert.AreEqual(
            "Shape: <Tint>k__BackingField Dispose ToString .ctor; "
            + "FromSums: Started.Start Log.Text Sums.Primes Others.Twice Started.<Start> Unnamed.<Start> Log.<Start>; App: Result Main Work .cctor",
            Entries(given));
    }

    [TestMethod]
    public void EveryStaticConstructorRunsBeforeMainAndAfterThoseThatItNeeds()
    {
        // Linked, the desktop has no constructor left to run on demand, just as a board never does.
        Assert.AreEqual("log unnamed", Run(Link(Compile("return Log.Text;"))));
    }

    [TestMethod]
    public void WhatTheInterpreterFindsByNameKeepsItsName()
    {
        string entries = Entries(Compile("Outer.IInner one = new First(); return new Finalized().ToString() + one.Get().ToString();"));

        Assert.Contains("Outer_IInner: Get; First: Outer_IInner.Get .ctor", entries.Replace(" Outer: ;", ""));
        Assert.Contains("Finalized: Finalize .ctor", entries);
    }

    [TestMethod]
    [DataRow("", "")]
    [DataRow("-p:Network=false", "true")]
    [DataRow("-p:NanoLink=true", "true")]
    public void OnlyTheSmallImageIsLinkedUnasked(string property, string links)
    {
        string[] arguments = ["msbuild", Repository.PathOf("boards/Esp32"), "-p:Configuration=Release", "-getProperty:NanoLink", property];

        Assert.AreEqual(links, Shell.Run("dotnet", [.. arguments.Where(argument => argument != "")]).Output.Trim());
    }

    [TestMethod]
    public void TheSameProgramGivesTheSameBytes()
    {
        string[] given = Compile(Programs.First().Item1);
        byte[] first = File.ReadAllBytes(Link(given)[0]);

        CollectionAssert.AreEqual(first, File.ReadAllBytes(Link(given)[0]));
    }

    [TestMethod]
    public void WhatCannotBeLinkedIsNamed()
    {
        string[] given = Compile("T Same<T>(T value) => value; return Same(\"\");");

        Assert.Contains("App is generic", Assert.ThrowsExactly<NotSupportedException>(() => Link(given)).Message);
    }

    private static string Run(string[] assemblies)
    {
        var context = new AssemblyLoadContext(null, isCollectible: true);
        Assembly program = assemblies.Select(path => context.LoadFromStream(new MemoryStream(File.ReadAllBytes(path)))).ToArray()[^1];
        program.EntryPoint.Invoke(null, null);
        return (string)program.GetType("App").GetField("Result").GetValue(null);
    }

    private string Entries(string[] given)
    {
        using var module = ModuleDefinition.ReadModule(Assert.ContainsSingle(Link(given)));
        IEnumerable<string> Members(TypeDefinition type) => type.Fields.Select(field => field.Name).Concat(type.Methods.Select(method => method.Name));
        return string.Join("; ", module.Types.Skip(1).Select(type => $"{type.Name}: {string.Join(' ', Members(type))}"));
    }

    private string[] Link(string[] given, int mostByteCode = Linker.Program.MostByteCode) =>
        Linker.Program.Link(given[1], [given[0]], [Repository.CoreLibrary], _folder["linked"], mostByteCode);

    private string[] Compile(string body)
    {
        string program = $"{Square} class App {{ public static string Result; static void Main() {{ Result = Work(); }} static string Work() {{ {body} }} }}";
        string library = Compile("Library", Library, OutputKind.DynamicallyLinkedLibrary);
        return [library, Compile("App", program, OutputKind.ConsoleApplication, library)];
    }

    private string Compile(string name, string source, OutputKind kind, params string[] references)
    {
        var compilation = CSharpCompilation.Create(
            name,
            [CSharpSyntaxTree.ParseText(source, new CSharpParseOptions(LanguageVersion.CSharp9))],
            references.Append(Repository.CoreLibrary).Select(path => MetadataReference.CreateFromFile(path)),
            new CSharpCompilationOptions(kind, optimizationLevel: OptimizationLevel.Release));
        using FileStream file = File.Create(_folder[$"{name}.dll"]);
        Assert.IsEmpty(compilation.Emit(file).Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error));
        return file.Name;
    }
}
