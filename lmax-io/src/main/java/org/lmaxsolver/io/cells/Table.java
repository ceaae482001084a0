package org.lmaxsolver.io.cells;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Rows of cells that can be streamed any number of times: a sheet, or a text file split at one separator. */
public interface Table {
    /** One pass over the rows. */
    interface RowCursor extends Closeable {
        /** Returns the next row that is not blank, valid until the next call, or null at the end. */
        @Nullable
        CellRow next() throws IOException;
    }

    RowCursor open() throws IOException;

    /** Returns the file's name, and the sheet's, for messages. */
    String name();

    /** Returns the sheet's name, or null for a text file. */
    @Nullable
    String sheet();

    /** Tells whether commas separate the cells, which makes the point the usual decimal mark. */
    boolean isCommaSeparated();
}
