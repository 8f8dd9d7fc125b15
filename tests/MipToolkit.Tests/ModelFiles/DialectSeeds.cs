namespace MipToolkit.Tests.ModelFiles;

/// <summary>Files with the habits of other programs, for the fuzzer to damage.</summary>
internal static class DialectSeeds
{
    public static string[] Lp { get; } =
    [
        """
        \ LP format - for model browsing. Use MPS format to capture full model detail.
        Minimize
          bin + 4 haul[north-side] + 2 over-time + d+
        Subject To
         K2*_hub: bin + haul[north-side] - d+ >= 3
         limit: over-time + end >= 1
         limit: end <= 4
        Bounds
         end free
        Binaries
         bin
        Generals
         end over-time
        End
        """,
        """
        \* m *\
        Maximize
        OBJ: bin + st + x-y
        Subject To
        _C1: bin + st + x + y <= 7.5
        Int
        bin
        st
        End
        """,
    ];

    public static string[] Mps { get; } =
    [
        """
        *<meta creator='lp_solve v5.5'>
        *<meta origsense='MAX'>
        NAME
        ROWS
         N  GAIN      $ negated
         L  MASS      $ a day
         L  IDLE
         L  IDLE
        COLUMNS
            SAND      GAIN              -3.0   $ a ton
                      MASS               1.0
            OPEN      GAIN              -1.0
        RHS
            R         MASS              12.0   GAIN              -4.0
        BOUNDS
         FX B         OPEN               1.0
         BV B         OPEN
         UP B         SPARE              2.0
        ENDATA
        """,
    ];
}
