package org.lmaxsolver.io.cells;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.ZonedDateTime;

/** Takes a table cell by cell. */
public interface TableSink {
    /** Adds text that stays text in a spreadsheet; empty text is a blank cell. */
    void text(String text) throws IOException;

    void number(BigDecimal number) throws IOException;

    void moment(ZonedDateTime moment) throws IOException;

    void endRow() throws IOException;

    /** Ends the row that names the columns. */
    default void endHeader() throws IOException {
        endRow();
    }

    /** Tells whether the file can hold further tables. */
    default boolean hasSheets() {
        return false;
    }

    /** Ends the table after its last row, and starts another on a sheet of this name. Needs {@link #hasSheets}. */
    default void beginSheet(String name) throws IOException {
        throw new IllegalStateException("a text file holds one table");
    }

    /** As {@link #beginSheet}, for the sheet that a spreadsheet shows when it opens the file. */
    default void beginOpeningSheet(String name) throws IOException {
        beginSheet(name);
    }

    /** Completes the table and leaves the stream open. */
    void finish() throws IOException;
}
