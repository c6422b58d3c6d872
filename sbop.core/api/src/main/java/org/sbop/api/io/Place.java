package org.sbop.api.io;

/**
 * Where something stands in a file.
 *
 * @param source the file, or a part of it such as a sheet
 * @param line from 1; 0 for the whole source
 * @param column from 1; 0 where the line says enough
 * @param inSheet whether these are the row and column of a spreadsheet, and are shown as {@code C5}
 */
public record Place(String source, int line, int column, boolean inSheet) {
    /** In a text. */
    public Place(String source, int line, int column) {
        this(source, line, column, false);
    }

    private static String letters(int column) {
        return column == 0 ? "" : letters((column - 1) / 26) + (char) ('A' + (column - 1) % 26);
    }

    @Override
    public String toString() {
        if (inSheet && line > 0) {
            return source + (column > 0 ? ", cell " + letters(column) : ", row ") + line;
        }
        return source + (line > 0 ? ":" + line : "") + (column > 0 ? ":" + column : "");
    }
}
