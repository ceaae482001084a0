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

    /** Starts a pass in search of the header. It leaves no notes, since the table may prove to be of no use. */
    RowCursor open() throws IOException;

    /** Starts a pass over the data: the rows below the header, with a merged cell's value in each that it covers. */
    default RowCursor openBelow(long headerRow) throws IOException {
        RowCursor rows = open();
        return new RowCursor() {
            @Override
            public @Nullable CellRow next() throws IOException {
                CellRow row = rows.next();
                while (row != null && row.number() <= headerRow) {
                    row = rows.next();
                }
                return row;
            }

            @Override
            public void close() throws IOException {
                rows.close();
            }
        };
    }

    /** Returns the file's name, and the sheet's, for messages. */
    String name();

    /** Returns the sheet's name, or null for a text file. */
    @Nullable
    String sheet();

    /** Tells whether commas separate the cells, which makes the point the usual decimal mark. */
    boolean isCommaSeparated();

    /** Returns the days to add to a spreadsheet's day number in this table, so that it counts from 1900. */
    default int serialOffset() {
        return 0;
    }
}
