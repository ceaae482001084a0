package org.lmaxsolver.io.common;

import org.lmaxsolver.core.Instance;

/** The sizes past which input is refused. docs/files.md states them. */
public final class FileLimits {
    public static final long MEGABYTE = 1 << 20;
    public static final long FILE_BYTES = 4096 * MEGABYTE;
    /** What a spreadsheet's cell holds. */
    public static final int CELL_CHARS = 32_767;

    public static final int ROW_CHARS = 4_000_000;
    public static final int COLUMNS = Math.min(Instance.MAX_MACHINES, 100_000) + 1000;
    public static final int ROWS_ABOVE_HEADER = 100;
    public static final int TIMES = 500_000_000;
    public static final int NUMBER_CHARS = 100;
    public static final int NUMBER_EXPONENT = 400;
    public static final long TICKS_PER_UNIT = 1_000_000_000_000_000_000L;
    public static final int JSON_DEPTH = 20;
    /** Real sheets inflate some 10 to 30 times. */
    public static final int XLSX_INFLATION = 100;

    public static final long XLSX_FREE_BYTES = 16 * MEGABYTE;
    public static final long XLSX_BYTES = 2048 * MEGABYTE;

    private FileLimits() {}
}
