using System.Text.RegularExpressions;
using GearQuote.Testing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GearQuote.Guards.Tests.Languages;

/// <summary>Finds the English texts in the source that a buyer can come to read.</summary>
internal static partial class SourceTexts
{
    /// <summary>What is worded inside these is for a developer or an operator.</summary>
    private static readonly string[] NotForBuyers = ["FieldProblem", "Refusal", "Exception", "ImportProblem.Warning"];

    public static IEnumerable<SyntaxNode> Below(string path)
    {
        var full = Checkout.PathOf(path);
        var files = File.Exists(full) ? [full] : Directory.GetFiles(full, "*.cs", SearchOption.AllDirectories);
        return files
            .Where(file => !file.Split(Path.DirectorySeparatorChar).Intersect(["bin", "obj"]).Any())
            .Select(file => CSharpSyntaxTree.ParseText(File.ReadAllText(file), path: file).GetRoot());
    }

    /// <summary>The first argument of each call of <c>Say</c> on a language; null where that is no constant.</summary>
    public static IEnumerable<(string Text, SyntaxNode Place)> Said(SyntaxNode root) =>
        from call in root.DescendantNodes().OfType<InvocationExpressionSyntax>()
        where call.Expression is MemberAccessExpressionSyntax { Name.Identifier.Text: "Say" }
        select (ConstantOf(call.ArgumentList.Arguments[0].Expression, root), (SyntaxNode)call);

    /// <summary>
    /// Each run of several words in a string, up to the end of its sentence or to the next value. A phrasebook that
    /// has the whole message has each of its runs in one of its English texts.
    /// </summary>
    public static IEnumerable<(string Text, SyntaxNode Place)> Runs(SyntaxNode root) =>
        from expression in root.DescendantNodes().OfType<ExpressionSyntax>()
        where IsText(expression) && !IsText(expression.Parent) && IsForBuyers(expression)
        from run in RunBreak().Split(Flatten(expression))
        where SeveralWords().IsMatch(run)
        select (run.Trim(' ', '.', ',', ':', ';'), (SyntaxNode)expression);

    private static string ConstantOf(ExpressionSyntax expression, SyntaxNode root)
    {
        if (expression is IdentifierNameSyntax name)
        {
            var declared = root.DescendantNodes().OfType<VariableDeclaratorSyntax>();
            var value = declared.FirstOrDefault(each => each.Identifier.Text == name.Identifier.Text)?.Initializer;
            return value is null ? null : ConstantOf(value.Value, root);
        }

        var text = Flatten(expression);
        return text.Contains('\0') ? null : text;
    }

    private static bool IsText(SyntaxNode node) =>
        node switch
        {
            BinaryExpressionSyntax sum => sum.IsKind(SyntaxKind.AddExpression)
                && (IsText(sum.Left) || IsText(sum.Right)),
            _ => node.IsKind(SyntaxKind.StringLiteralExpression) || node is InterpolatedStringExpressionSyntax,
        };

    /// <summary>With NUL for each value.</summary>
    private static string Flatten(SyntaxNode node) =>
        node switch
        {
            BinaryExpressionSyntax sum when IsText(sum) => Flatten(sum.Left) + Flatten(sum.Right),
            InterpolatedStringExpressionSyntax text => string.Concat(text.Contents.Select(Flatten)),
            InterpolatedStringTextSyntax words => words.TextToken.ValueText,
            LiteralExpressionSyntax { Token.Value: string words } => words,
            _ => "\0",
        };

    private static bool IsForBuyers(SyntaxNode text) =>
        !text.Ancestors()
            .Any(around =>
                around switch
                {
                    AttributeSyntax or ThrowStatementSyntax or ThrowExpressionSyntax => true,
                    ObjectCreationExpressionSyntax made => NamesAnother(made.Type),
                    InvocationExpressionSyntax call => call.Expression.ToString() == NotForBuyers[^1],
                    MethodDeclarationSyntax method => NamesAnother(method.ReturnType),
                    _ => false,
                }
            );

    private static bool NamesAnother(TypeSyntax type) => NotForBuyers.Any(type.ToString().Contains);

    [GeneratedRegex(@"\0|(?<=\.) ")]
    private static partial Regex RunBreak();

    [GeneratedRegex(@"\b[A-Za-z][a-z]+ [a-z]{2,}\b")]
    private static partial Regex SeveralWords();
}
