using System.Runtime.InteropServices;
using MipToolkit.Solvers.Native;

namespace MipToolkit.Solvers.Scip;

/// <summary>
/// The few plugins that pay where the relaxation is tight. Merely including all of SCIP's takes longer than solving a
/// small model.
/// </summary>
internal static partial class LeanPlugins
{
    public static void Include(ScipHandle scip)
    {
        SCIPincludeConshdlrLinear(scip).Check();
        SCIPincludeConshdlrIntegral(scip).Check();
        SCIPincludeNodeselEstimate(scip).Check();
        SCIPincludeNodeselDfs(scip).Check();
        SCIPincludeBranchruleRelpscost(scip).Check();
        SCIPincludeBranchruleInference(scip).Check();
        SCIPincludePropRedcost(scip).Check();
        SCIPincludePropRootredcost(scip).Check();
        SCIPincludeHeurSimplerounding(scip).Check();
        SCIPincludeHeurRounding(scip).Check();
        SCIPincludeHeurPscostdiving(scip).Check();
        SCIPincludeCutselHybrid(scip).Check();
        SCIPincludeSepaGomory(scip).Check();
        SCIPincludeSepaZerohalf(scip).Check();
        SCIPincludeSepaAggregation(scip).Check();
        SCIPincludeDispDefault(scip).Check();
    }

    [LibraryImport(NativeLibraries.Scip)]
    private static partial ScipCode SCIPincludeConshdlrLinear(ScipHandle scip);

    [LibraryImport(NativeLibraries.Scip)]
    private static partial ScipCode SCIPincludeConshdlrIntegral(ScipHandle scip);

    [LibraryImport(NativeLibraries.Scip)]
    private static partial ScipCode SCIPincludeNodeselEstimate(ScipHandle scip);

    [LibraryImport(NativeLibraries.Scip)]
    private static partial ScipCode SCIPincludeNodeselDfs(ScipHandle scip);

    [LibraryImport(NativeLibraries.Scip)]
    private static partial ScipCode SCIPincludeBranchruleRelpscost(ScipHandle scip);

    [LibraryImport(NativeLibraries.Scip)]
    private static partial ScipCode SCIPincludeBranchruleInference(ScipHandle scip);

    [LibraryImport(NativeLibraries.Scip)]
    private static partial ScipCode SCIPincludePropRedcost(ScipHandle scip);

    [LibraryImport(NativeLibraries.Scip)]
    private static partial ScipCode SCIPincludePropRootredcost(ScipHandle scip);

    [LibraryImport(NativeLibraries.Scip)]
    private static partial ScipCode SCIPincludeHeurSimplerounding(ScipHandle scip);

    [LibraryImport(NativeLibraries.Scip)]
    private static partial ScipCode SCIPincludeHeurRounding(ScipHandle scip);

    [LibraryImport(NativeLibraries.Scip)]
    private static partial ScipCode SCIPincludeHeurPscostdiving(ScipHandle scip);

    [LibraryImport(NativeLibraries.Scip)]
    private static partial ScipCode SCIPincludeCutselHybrid(ScipHandle scip);

    [LibraryImport(NativeLibraries.Scip)]
    private static partial ScipCode SCIPincludeSepaGomory(ScipHandle scip);

    [LibraryImport(NativeLibraries.Scip)]
    private static partial ScipCode SCIPincludeSepaZerohalf(ScipHandle scip);

    [LibraryImport(NativeLibraries.Scip)]
    private static partial ScipCode SCIPincludeSepaAggregation(ScipHandle scip);

    [LibraryImport(NativeLibraries.Scip)]
    private static partial ScipCode SCIPincludeDispDefault(ScipHandle scip);
}
