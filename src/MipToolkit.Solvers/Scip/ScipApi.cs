using System.Runtime.InteropServices;
using MipToolkit.Solvers.Native;

namespace MipToolkit.Solvers.Scip;

/// <summary>SCIP's functions for stating and solving a problem. A SCIP_Bool is an int.</summary>
internal static partial class ScipApi
{
    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPmajorVersion();

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPminorVersion();

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPtechVersion();

    [LibraryImport(NativeLibraries.Scip)]
    public static partial ScipCode SCIPcreate(out ScipHandle scip);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial ScipCode SCIPfree(ref nint scip);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial ScipCode SCIPincludeDefaultPlugins(ScipHandle scip);

    [LibraryImport(NativeLibraries.Scip, StringMarshalling = StringMarshalling.Utf8)]
    public static partial ScipCode SCIPsetBoolParam(ScipHandle scip, string name, int value);

    [LibraryImport(NativeLibraries.Scip, StringMarshalling = StringMarshalling.Utf8)]
    public static partial ScipCode SCIPsetIntParam(ScipHandle scip, string name, int value);

    [LibraryImport(NativeLibraries.Scip, StringMarshalling = StringMarshalling.Utf8)]
    public static partial ScipCode SCIPsetRealParam(ScipHandle scip, string name, double value);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial ScipCode SCIPsetPresolving(ScipHandle scip, int setting, int quiet);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial ScipCode SCIPsetSeparating(ScipHandle scip, int setting, int quiet);

    [LibraryImport(NativeLibraries.Scip, StringMarshalling = StringMarshalling.Utf8)]
    public static partial ScipCode SCIPcreateProbBasic(ScipHandle scip, string name);

    [LibraryImport(NativeLibraries.Scip, StringMarshalling = StringMarshalling.Utf8)]
    public static partial ScipCode SCIPcreateVarBasic(
        ScipHandle scip, out nint variable, string name, double lower, double upper, double cost, int type);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial ScipCode SCIPaddVar(ScipHandle scip, nint variable);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial ScipCode SCIPreleaseVar(ScipHandle scip, ref nint variable);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial ScipCode SCIPchgVarBranchPriority(ScipHandle scip, nint variable, int priority);

    [LibraryImport(NativeLibraries.Scip, StringMarshalling = StringMarshalling.Utf8)]
    public static partial ScipCode SCIPcreateConsLinear(
        ScipHandle scip, out nint constraint, string name, int count, ReadOnlySpan<nint> variables,
        ReadOnlySpan<double> values, double lower, double upper, int initial, int separate, int enforce, int check,
        int propagate, int local, int modifiable, int ages, int removable, int sticksAtNode);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial ScipCode SCIPaddCons(ScipHandle scip, nint constraint);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial ScipCode SCIPreleaseCons(ScipHandle scip, ref nint constraint);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial ScipCode SCIPaddOrigObjoffset(ScipHandle scip, double offset);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial ScipCode SCIPsetObjlimit(ScipHandle scip, double limit);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial ScipCode SCIPcreateOrigSol(ScipHandle scip, out nint solution, nint heuristic);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial ScipCode SCIPsetSolVals(
        ScipHandle scip, nint solution, int count, ReadOnlySpan<nint> variables, ReadOnlySpan<double> values);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial ScipCode SCIPaddSolFree(ScipHandle scip, ref nint solution, out int stored);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial ScipCode SCIPtransformProb(ScipHandle scip);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial ScipCode SCIPgetTransformedVars(
        ScipHandle scip, int count, ReadOnlySpan<nint> variables, Span<nint> transformed);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial ScipCode SCIPsolve(ScipHandle scip);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial ScipCode SCIPinterruptSolve(nint scip);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial ScipCode SCIPinterruptLP(ScipHandle scip, int interrupt);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial ScipStatus SCIPgetStatus(ScipHandle scip);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPgetStage(ScipHandle scip);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial nint SCIPgetBestSol(ScipHandle scip);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial ScipCode SCIPgetSolVals(
        ScipHandle scip, nint solution, int count, ReadOnlySpan<nint> variables, Span<double> values);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial double SCIPgetDualbound(ScipHandle scip);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial long SCIPgetNTotalNodes(ScipHandle scip);

    [LibraryImport(NativeLibraries.Scip)]
    public static partial int SCIPgetDepth(ScipHandle scip);
}
