package org.sbop.exports;

import java.io.IOException;
import java.io.OutputStream;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Lays tables out as sheets that can be read on a screen and printed as they are. */
final class WorkbookWriter {
    private static final int HEADER = 1;
    private static final int FIRST = HEADER + 1;
    private static final int MOST_ROWS = Worksheet.MAX_ROWS - FIRST;
    private static final int LONGEST_TEXT = 32_000;
    private static final int WIDEST = 60;
    private static final int WIDEST_UPRIGHT_PAGE = 95;
    private static final int LINE_HEIGHT = 15;
    private static final String FONT = "Calibri";
    private static final String TEXT = "@";
    private static final String TIME = "ddd yyyy\\-mm\\-dd hh:mm";
    /** Excel would read these as the codes of characters. */
    private static final Pattern CODE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private WorkbookWriter() {}

    static void write(List<Sheet> sheets, OutputStream out) throws IOException {
        Workbook book = new Workbook(out, "SBOP", null);
        Names names = new Names();
        for (Sheet sheet : sheets) {
            int size = sheet.rows().size();
            for (int from = 0; from == 0 || from < size; from += MOST_ROWS) {
                fill(
                        book.newWorksheet(names.sheet(sheet.name())),
                        sheet,
                        sheet.rows().subList(from, Math.min(size, from + MOST_ROWS)));
            }
        }
        book.finish();
    }

    private static void fill(Worksheet page, Sheet sheet, List<List<Object>> rows) throws IOException {
        page.value(0, 0, text(sheet.title()));
        page.style(0, 0).bold().fontName(FONT).fontSize(14).format(TEXT).set();
        page.rowHeight(0, 24);
        int width = 0;
        int[] longest = new int[rows.size()];
        for (int column = 0; column < sheet.columns().size(); column++) {
            width += fillColumn(page, column, sheet.columns().get(column), rows, longest);
        }
        for (int row = 0; row < longest.length; row++) {
            // Not every program makes a row higher for text that wraps.
            if (longest[row] > WIDEST) {
                int lines = longest[row] / WIDEST + 1;
                page.rowHeight(FIRST + row, Math.min(Worksheet.MAX_ROW_HEIGHT, LINE_HEIGHT * (double) lines));
            }
        }
        page.freezePane(0, FIRST);
        if (sheet.columns().size() > 2) {
            page.setAutoFilter(HEADER, 0, HEADER + rows.size(), sheet.columns().size() - 1);
        }
        page.repeatRows(0, HEADER);
        page.paperSize(PaperSize.A4_PAPER);
        page.pageOrientation(width > WIDEST_UPRIGHT_PAGE ? "landscape" : "portrait");
        page.setFitToPage(true);
        page.fitToWidth((short) 1);
        page.fitToHeight((short) 0);
        page.footer("page 1 of ?", Position.CENTER);
        page.finish();
    }

    /** Returns the column's width in characters, and keeps the length of each row's longest cell. */
    private static int fillColumn(Worksheet page, int column, String heading, List<List<Object>> rows, int[] longest) {
        List<Object> cells = rows.stream()
                .map(row -> column < row.size() ? row.get(column) : "")
                .toList();
        boolean numbers = cells.stream().allMatch(cell -> cell.equals("") || amount(cell) != null);
        boolean whole = cells.stream().allMatch(cell -> !(cell instanceof Double value) || value == Math.rint(value));
        String alignment = numbers ? "right" : "left";
        // The filter's button takes room at the header's right.
        int indent = numbers ? 2 : 0;
        page.value(HEADER, column, text(heading));
        page.style(HEADER, column)
                .bold()
                .fontName(FONT)
                .format(TEXT)
                .fillColor("DCE6F1")
                .horizontalAlignment(alignment)
                .indent(indent)
                .borderStyle(BorderSide.BOTTOM, BorderStyle.THIN)
                .set();

        int width = heading.length() + 4;
        int alike = 0;
        for (int row = 0; row < cells.size(); row++) {
            Object cell = cells.get(row);
            int length = put(page, FIRST + row, column, cell);
            width = Math.max(width, length);
            longest[row] = Math.max(longest[row], length);
            String format = format(cell, whole);
            if (row + 1 == cells.size() || !format.equals(format(cells.get(row + 1), whole))) {
                page.range(FIRST + alike, column, FIRST + row, column)
                        .style()
                        .format(format)
                        .horizontalAlignment(alignment)
                        .indent(indent)
                        .verticalAlignment("top")
                        .wrapText(format.equals(TEXT))
                        .borderStyle(BorderSide.BOTTOM, BorderStyle.THIN)
                        .borderColor(BorderSide.BOTTOM, "CCCCCC")
                        .set();
                alike = row + 1;
            }
        }
        width = Math.min(WIDEST, width + 2);
        page.width(column, width);
        return width;
    }

    /** Returns the cell's width in characters. */
    private static int put(Worksheet page, int row, int column, Object cell) {
        Double amount = amount(cell);
        if (amount != null) {
            page.value(row, column, amount);
            return (int) (Math.log10(Math.abs(amount) + 1) * 4 / 3) + 8;
        }
        if (cell instanceof OffsetDateTime time) {
            page.value(row, column, time.toLocalDateTime());
            return 20;
        }
        String text = text(cell.toString());
        if (!text.isEmpty()) {
            page.value(row, column, text);
        }
        // East Asian characters are twice as wide.
        return text.chars().map(letter -> letter >= 0x2E80 ? 2 : 1).sum();
    }

    private static @Nullable Double amount(Object cell) {
        if (cell instanceof Sheet.Money money) {
            return money.amount();
        }
        if (cell instanceof Sheet.Share share) {
            return share.share();
        }
        return cell instanceof Number number && Double.isFinite(number.doubleValue()) ? number.doubleValue() : null;
    }

    private static String format(Object cell, boolean whole) {
        if (cell instanceof OffsetDateTime) {
            return TIME;
        }
        if (cell instanceof Sheet.Share) {
            return "0%";
        }
        if (cell instanceof Double value && value != 0 && Math.abs(value) < 0.005) {
            return "General";
        }
        if (cell instanceof Sheet.Money || (cell instanceof Double && !whole)) {
            return "#,##0.00";
        }
        return cell instanceof Number ? "#,##0" : TEXT;
    }

    private static String text(String text) {
        String cut = text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text;
        return CODE.matcher(cut).replaceAll("_x005F_");
    }
}
