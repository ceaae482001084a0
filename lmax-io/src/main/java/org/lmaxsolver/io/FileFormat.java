package org.lmaxsolver.io;

import java.nio.file.Path;
import java.util.Locale;

/** The forms that can be written. Reading needs none of these: a file's content tells its form. */
public enum FileFormat {
    /** Comma-separated text in UTF-8. */
    CSV,
    /** Tab-separated text in UTF-8. */
    TSV,
    /** An Excel workbook with one sheet. */
    XLSX,
    /** The versioned JSON form. */
    JSON,
    /** A Gantt chart as a picture; for schedules only. */
    SVG,
    /** A Gantt chart as a self-contained page; for schedules only. */
    HTML;

    /**
     * Returns the form that a file's extension names, in any letter case.
     *
     * @throws IllegalArgumentException if it names none
     */
    public static FileFormat of(Path file) {
        String name = file.toString().toUpperCase(Locale.ROOT);
        for (FileFormat format : values()) {
            if (name.endsWith("." + format.name())) {
                return format;
            }
        }
        throw new IllegalArgumentException(
                file + ": the extension names no format; use .csv, .tsv, .json, .xlsx, .svg or .html");
    }
}
