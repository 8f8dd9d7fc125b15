using System.Runtime.InteropServices;
using MipToolkit.Solvers.Native;

namespace MipToolkit.Solvers.Highs;

/// <summary>The C functions of HiGHS. Most return -1 for an error, 0 for success and 1 for a warning.</summary>
internal static unsafe partial class HighsApi
{
    [LibraryImport(NativeLibraries.Highs)]
    public static partial int Highs_versionMajor();

    [LibraryImport(NativeLibraries.Highs)]
    public static partial int Highs_versionMinor();

    [LibraryImport(NativeLibraries.Highs)]
    public static partial int Highs_versionPatch();

    [LibraryImport(NativeLibraries.Highs)]
    public static partial int Highs_getSizeofHighsInt(nint highs);

    [LibraryImport(NativeLibraries.Highs)]
    public static partial HighsHandle Highs_create();

    [LibraryImport(NativeLibraries.Highs)]
    public static partial void Highs_destroy(nint highs);

    [LibraryImport(NativeLibraries.Highs, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Highs_setBoolOptionValue(HighsHandle highs, string option, int value);

    [LibraryImport(NativeLibraries.Highs, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Highs_setIntOptionValue(HighsHandle highs, string option, int value);

    [LibraryImport(NativeLibraries.Highs, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Highs_setDoubleOptionValue(HighsHandle highs, string option, double value);

    [LibraryImport(NativeLibraries.Highs, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Highs_setStringOptionValue(HighsHandle highs, string option, string value);

    [LibraryImport(NativeLibraries.Highs)]
    public static partial int Highs_passMip(
        HighsHandle highs, int columnCount, int rowCount, int nonzeros, int format, int sense, double offset,
        ReadOnlySpan<double> costs, ReadOnlySpan<double> columnLower, ReadOnlySpan<double> columnUpper,
        ReadOnlySpan<double> rowLower, ReadOnlySpan<double> rowUpper, ReadOnlySpan<int> starts,
        ReadOnlySpan<int> indices, ReadOnlySpan<double> values, ReadOnlySpan<int> integrality);

    [LibraryImport(NativeLibraries.Highs)]
    public static partial int Highs_setSolution(
        HighsHandle highs, ReadOnlySpan<double> values, nint activities, nint reducedCosts, nint duals);

    [LibraryImport(NativeLibraries.Highs)]
    public static partial int Highs_setCallback(
        HighsHandle highs, delegate* unmanaged<HighsCallback, nint, nint, int*, nint, void> callback, nint data);

    [LibraryImport(NativeLibraries.Highs)]
    public static partial int Highs_startCallback(HighsHandle highs, HighsCallback kind);

    [LibraryImport(NativeLibraries.Highs, StringMarshalling = StringMarshalling.Utf8)]
    public static partial double* Highs_getCallbackDataOutItem(nint output, string item);

    [LibraryImport(NativeLibraries.Highs)]
    public static partial int Highs_getBasis(HighsHandle highs, Span<int> columnStatuses, Span<int> rowStatuses);

    [LibraryImport(NativeLibraries.Highs)]
    public static partial int Highs_setBasis(HighsHandle highs, ReadOnlySpan<int> columnStatuses, ReadOnlySpan<int> rowStatuses);

    [LibraryImport(NativeLibraries.Highs)]
    public static partial int Highs_getNumNz(HighsHandle highs);

    [LibraryImport(NativeLibraries.Highs)]
    public static partial int Highs_run(HighsHandle highs);

    [LibraryImport(NativeLibraries.Highs)]
    public static partial int Highs_clearSolver(HighsHandle highs);

    [LibraryImport(NativeLibraries.Highs)]
    public static partial HighsStatus Highs_getModelStatus(HighsHandle highs);

    [LibraryImport(NativeLibraries.Highs)]
    public static partial double Highs_getObjectiveValue(HighsHandle highs);

    [LibraryImport(NativeLibraries.Highs)]
    public static partial int Highs_getSolution(
        HighsHandle highs, Span<double> values, Span<double> reducedCosts, nint activities, Span<double> duals);

    [LibraryImport(NativeLibraries.Highs, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Highs_getIntInfoValue(HighsHandle highs, string item, out int value);

    [LibraryImport(NativeLibraries.Highs, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Highs_getInt64InfoValue(HighsHandle highs, string item, out long value);

    [LibraryImport(NativeLibraries.Highs, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Highs_getDoubleInfoValue(HighsHandle highs, string item, out double value);

    [LibraryImport(NativeLibraries.Highs)]
    public static partial int Highs_addRows(
        HighsHandle highs, int count, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper, int nonzeros,
        ReadOnlySpan<int> starts, ReadOnlySpan<int> columns, ReadOnlySpan<double> values);

    [LibraryImport(NativeLibraries.Highs)]
    public static partial int Highs_addCols(
        HighsHandle highs, int count, ReadOnlySpan<double> costs, ReadOnlySpan<double> lower,
        ReadOnlySpan<double> upper, int nonzeros, ReadOnlySpan<int> starts, ReadOnlySpan<int> rows,
        ReadOnlySpan<double> values);

    [LibraryImport(NativeLibraries.Highs)]
    public static partial int Highs_deleteRowsBySet(HighsHandle highs, int count, ReadOnlySpan<int> rows);

    [LibraryImport(NativeLibraries.Highs)]
    public static partial int Highs_deleteColsBySet(HighsHandle highs, int count, ReadOnlySpan<int> columns);

    [LibraryImport(NativeLibraries.Highs)]
    public static partial int Highs_changeColsBoundsBySet(
        HighsHandle highs, int count, ReadOnlySpan<int> columns, ReadOnlySpan<double> lower,
        ReadOnlySpan<double> upper);

    [LibraryImport(NativeLibraries.Highs)]
    public static partial int Highs_changeColCost(HighsHandle highs, int column, double cost);
}
