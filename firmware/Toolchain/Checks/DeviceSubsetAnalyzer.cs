using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace NanoLcd.Checks;

/// <summary>Fails the build on C# that compiles against nanoFramework's mscorlib, and then fails or misleads on the device.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class DeviceSubsetAnalyzer : DiagnosticAnalyzer
{
    private static readonly DiagnosticDescriptor s_generics = Rule(1, "Generics do not run on the device, nor do nullable values or tuples");
    private static readonly DiagnosticDescriptor s_rank = Rule(2, "The device has no multidimensional arrays: use a jagged one");
    private static readonly DiagnosticDescriptor s_pointers = Rule(3, "The device has no stackalloc, pointers or typed references");
    private static readonly DiagnosticDescriptor s_terminator = Rule(4, "A zero character ends a string on the device: use an array, or code 8 for glyph 0");
    private static readonly DiagnosticDescriptor s_checked = Rule(5, "Checked arithmetic never throws on the device");
    private static readonly DiagnosticDescriptor s_enumText = Rule(6, "An enum becomes a number in text on the device: name it yourself, or cast it");
    private static readonly DiagnosticDescriptor s_stringLoop = Rule(7, "Each step through a string scans all of it on the device: loop over ToCharArray");
    private static readonly DiagnosticDescriptor s_spin = Rule(8, "SpinWait does not wait on the device: use a Pacer");
    private static readonly DiagnosticDescriptor s_parse = Rule(9, "Parsing a double is inexact on the device: keep numbers as text or integers");
    private static readonly DiagnosticDescriptor s_filter = Rule(10, "An exception filter can corrupt the device's heap: catch each type by itself");

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(s_generics, s_rank, s_pointers, s_terminator, s_checked, s_enumText, s_stringLoop, s_spin, s_parse, s_filter);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.EnableConcurrentExecution();
        Forbid(context, s_generics, SyntaxKind.GenericName, SyntaxKind.TypeParameterList, SyntaxKind.TupleType);
        Forbid(context, s_filter, SyntaxKind.CatchFilterClause);
        Forbid(context, s_checked, SyntaxKind.CheckedExpression, SyntaxKind.CheckedStatement);
        Forbid(
            context, s_pointers, SyntaxKind.StackAllocArrayCreationExpression, SyntaxKind.ImplicitStackAllocArrayCreationExpression,
            SyntaxKind.PointerType, SyntaxKind.FunctionPointerType, SyntaxKind.ArgListExpression, SyntaxKind.MakeRefExpression);
        context.RegisterSyntaxNodeAction(CheckType, SyntaxKind.ArrayType, SyntaxKind.NullableType, SyntaxKind.ImplicitArrayCreationExpression);
        context.RegisterOperationAction(
            CheckOperation, OperationKind.Literal, OperationKind.Invocation, OperationKind.Loop, OperationKind.Binary,
            OperationKind.CompoundAssignment, OperationKind.Interpolation, OperationKind.AnonymousObjectCreation);
    }

    private static DiagnosticDescriptor Rule(int number, string message) =>
        new($"NANO{number:000}", message, message, "nanoFramework", DiagnosticSeverity.Error, isEnabledByDefault: true);

    private static void Forbid(AnalysisContext context, DiagnosticDescriptor rule, params SyntaxKind[] kinds) =>
        context.RegisterSyntaxNodeAction(found => found.ReportDiagnostic(Diagnostic.Create(rule, found.Node.GetLocation())), kinds);

    private static void CheckType(SyntaxNodeAnalysisContext context)
    {
        ITypeSymbol? type = context.SemanticModel.GetTypeInfo(context.Node).Type
            ?? context.SemanticModel.GetSymbolInfo(context.Node).Symbol as ITypeSymbol;
        while (type is IArrayTypeSymbol { Rank: 1 } array)
        {
            type = array.ElementType;
        }

        if (type is IArrayTypeSymbol or INamedTypeSymbol { IsGenericType: true })
        {
            context.ReportDiagnostic(Diagnostic.Create(type is IArrayTypeSymbol ? s_rank : s_generics, context.Node.GetLocation()));
        }
    }

    private static void CheckOperation(OperationAnalysisContext context)
    {
        DiagnosticDescriptor? broken = context.Operation switch
        {
            ILiteralOperation { ConstantValue.Value: string text } when text.Contains('\0') => s_terminator,
            IInvocationOperation call => RuleBrokenBy(call),
            IAnonymousObjectCreationOperation => s_generics,
            IForEachLoopOperation loop when IsString(Unconverted(loop.Collection)) => s_stringLoop,
            IBinaryOperation sum when IsString(sum) && (IsEnum(sum.LeftOperand) || IsEnum(sum.RightOperand)) => s_enumText,
            ICompoundAssignmentOperation sum when IsString(sum) && IsEnum(sum.Value) => s_enumText,
            IInterpolationOperation hole when IsEnum(hole.Expression) => s_enumText,
            _ => null,
        };
        if (broken != null)
        {
            context.ReportDiagnostic(Diagnostic.Create(broken, context.Operation.Syntax.GetLocation()));
        }
    }

    private static DiagnosticDescriptor? RuleBrokenBy(IInvocationOperation call) => call.TargetMethod switch
    {
        { IsGenericMethod: true } => s_generics,
        { Name: "ToString" } when call.Instance != null && IsEnum(call.Instance) => s_enumText,
        { Name: "SpinWait", ContainingType.Name: "Thread" } or { ContainingType.Name: "SpinWait" } => s_spin,
        { Name: "Parse" or "TryParse", ContainingType.SpecialType: SpecialType.System_Double or SpecialType.System_Single } => s_parse,
        _ => null,
    };

    private static IOperation Unconverted(IOperation value) => value is IConversionOperation { IsImplicit: true } conversion ? conversion.Operand : value;

    private static bool IsString(IOperation value) => value.Type?.SpecialType == SpecialType.System_String;

    private static bool IsEnum(IOperation value) => Unconverted(value).Type?.TypeKind == TypeKind.Enum;
}
