package org.sbop.sheets;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.sbop.api.io.Cell;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Schema;
import org.sbop.api.model.Time;

/** Writes grids as sheets. Numbers, dates and times become real ones, and all text stays text. */
final class XlsxWriter {
    private static final String TEXT = "@";
    private static final int LONGEST_CELL = 32_767;
    private static final int DATE_WIDTH = 19;
    private static final int WIDEST = 110;
    private static final int FIRST_SAFE_YEAR = 1902;
    private static final int ROWS_AT_A_TIME = 2_000;

    private final Worksheet sheet;
    private final Grid grid;

    private XlsxWriter(Worksheet sheet, Grid grid) {
        this.sheet = sheet;
        this.grid = grid;
    }

    static void write(List<Grid> grids, OutputStream out) throws IOException {
        Workbook book = new Workbook(out, "SBOP", "1.0");
        for (Grid grid : grids) {
            new XlsxWriter(book.newWorksheet(grid.name()), grid).write();
        }
        book.finish();
    }

    private void write() throws IOException {
        if (grid.rows().size() >= Worksheet.MAX_ROWS) {
            throw new BadInputException(
                    "",
                    "The table '" + grid.name() + "' has more rows than a sheet holds.",
                    "Write CSV files instead.");
        }
        sheet.freezePane(0, 1);
        sheet.repeatRows(0);
        sheet.pageOrientation("landscape");
        sheet.setFitToPage(true);
        sheet.fitToHeight((short) 0);
        for (int column = 0; column < grid.columns().size(); column++) {
            head(column, grid.columns().get(column));
        }
        for (int row = 0; row < grid.rows().size(); row++) {
            for (int column = 0; column < grid.columns().size(); column++) {
                write(row + 1, column, grid.rows().get(row).get(column));
            }
        }
        sheet.finish();
    }

    private void head(int index, Schema.Column column) {
        int longest = grid.rows().stream()
                .limit(ROWS_AT_A_TIME)
                .mapToInt(row -> row.get(index).typed().length())
                .max()
                .orElse(0);
        sheet.width(
                index,
                Math.min(
                        WIDEST,
                        Math.max(
                                column.type() == Schema.Type.MOMENT ? DATE_WIDTH : 10,
                                Math.max(longest, column.name().length()) + 3)));
        sheet.value(0, index, column.name());
        sheet.style(0, index)
                .fontName("Calibri")
                .fontSize(11)
                .horizontalAlignment(alignment(column))
                .bold()
                .fillColor(column.required() ? "FFE699" : "DDEBF7")
                .set();
        // In a column of text, a spreadsheet leaves 007 and 1-2 as they are typed.
        if (holdsNames(column)) {
            sheet.style(index).format(TEXT).set();
        } else {
            sheet.style(index).horizontalAlignment(alignment(column)).set();
        }
        if (grid.annotated()) {
            sheet.comment(0, index, Grid.explain(column));
            if (!column.choices().isEmpty()) {
                sheet.range(1, index, ROWS_AT_A_TIME, index)
                        .validateWithListByFormula('"' + String.join(",", column.choices()) + '"')
                        .allowBlank(true);
            }
        }
    }

    /** Left to itself, a number stands at the right, where it seems to belong to the next header. */
    private static String alignment(Schema.Column column) {
        return holdsNames(column) || column.type() == Schema.Type.TEXT ? "left" : "center";
    }

    private static boolean holdsNames(Schema.Column column) {
        return switch (column.type()) {
            case NAME, NAMES, COUNTS, AMOUNTS, LEVELS, CREW -> true;
            default -> false;
        };
    }

    private void write(int row, int column, Cell cell) {
        String text = cell instanceof Cell.Text single ? single.text() : cell.typed();
        boolean written = switch (cell instanceof Cell.Text single ? single.kind() : Cell.Kind.TEXT) {
            case NUMBER -> number(row, column, new BigDecimal(text));
            case TRUTH -> truth(row, column, text);
            case DATE -> date(row, column, text);
            case TIME -> time(row, column, text);
            default -> text.isEmpty();
        };
        if (!written) {
            text(row, column, cell);
        }
        if (!text.isEmpty() && !holdsNames(grid.columns().get(column))) {
            sheet.style(row, column)
                    .horizontalAlignment(alignment(grid.columns().get(column)))
                    .set();
        }
    }

    private void text(int row, int column, Cell cell) {
        String text = cell.typed();
        if (text.length() > LONGEST_CELL) {
            throw new BadInputException(
                    cell.place().toString(),
                    "'" + grid.columns().get(column).name() + "' is longer than the " + LONGEST_CELL
                            + " characters that a cell holds.",
                    "Write CSV files instead.");
        }
        sheet.value(row, column, Xml.escaped(text));
        if (holdsNames(grid.columns().get(column)) || "=+-@".indexOf(text.charAt(0)) >= 0) {
            sheet.style(row, column).format(TEXT).set();
        }
    }

    private boolean number(int row, int column, BigDecimal number) {
        boolean fits = number.precision() <= CellFormat.PRECISION.getPrecision();
        if (fits) {
            sheet.value(row, column, number);
        }
        return fits;
    }

    private boolean truth(int row, int column, String text) {
        sheet.value(row, column, Boolean.valueOf(text));
        return true;
    }

    /** A midnight stays text, since in a date cell only the format would tell it from the whole day. */
    private boolean date(int row, int column, String text) {
        boolean wholeDay = !text.contains(" ");
        LocalDateTime moment = LocalDateTime.parse(wholeDay ? text + "T00:00" : text.replace(' ', 'T'));
        if (moment.getYear() < FIRST_SAFE_YEAR || text.endsWith(" 00:00")) {
            return false;
        }
        long seconds = ChronoUnit.SECONDS.between(XlsxReader.EPOCH_1900.atStartOfDay(), moment);
        return days(row, column, seconds, wholeDay ? "yyyy-mm-dd" : "yyyy-mm-dd hh:mm");
    }

    private boolean time(int row, int column, String text) {
        return days(
                row,
                column,
                text.equals("24:00") ? Time.DAY : LocalTime.parse(text).toSecondOfDay(),
                "[hh]:mm");
    }

    private boolean days(int row, int column, long seconds, String format) {
        sheet.value(row, column, seconds / (double) Time.DAY);
        sheet.style(row, column)
                .format(seconds % 60 == 0 ? format : format + ":ss")
                .set();
        return true;
    }
}
