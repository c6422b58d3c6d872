package org.sbop.sheets;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sbop.api.io.Cell;
import org.sbop.api.io.Place;
import org.sbop.api.model.Time;

/**
 * What a number format says about the number in a cell.
 *
 * @param digits how many a whole number is padded to with zeros
 * @param decimals how many a fraction is padded to, also that of a second
 */
record CellFormat(boolean date, boolean time, boolean percent, int digits, int decimals, List<Caption> captions) {
    static final CellFormat GENERAL = new CellFormat(false, false, false, 0, 0, List.of());

    private static final Pattern ELAPSED = Pattern.compile("\\[(?:h+|m+|s+)]");
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[[^]]*+]|general|am/pm|a/p");

    private static final Pattern DECIMALS = Pattern.compile("[0#s]\\.(0{1,15})");

    /** Beyond these, a spreadsheet's digits are the noise of its arithmetic. */
    static final MathContext PRECISION = new MathContext(15);

    private static final int LAST_DAY = 2_958_465;
    private static final int YEAR = 366;

    /** The formats that a workbook only names by their number, from ECMA-376, part 1, 18.8.30. */
    static CellFormat builtIn(int id) {
        return of(
                switch (id) {
                    case 2, 4 -> "0.00";
                    case 9, 10 -> "0%";
                    case 47 -> "mm:ss.0";
                    case 14, 15, 16, 17, 27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58 -> "d";
                    case 18, 19, 20, 21, 32, 33, 45, 46 -> "h";
                    case 22 -> "d h";
                    default -> "general";
                });
    }

    static CellFormat of(String code) {
        String lower = code.toLowerCase(Locale.ROOT);
        String letters = LITERALS.matcher(lower).replaceAll("").split(";", -1)[0];
        boolean time = ELAPSED.matcher(lower).find() || letters.contains("h") || letters.contains("s");
        boolean date = letters.contains("d") || letters.contains("y") || (letters.contains("m") && !time);
        return new CellFormat(
                date,
                time,
                letters.contains("%"),
                letters.strip().matches("0{1,30}") ? letters.strip().length() : 0,
                decimals(letters),
                Caption.of(code));
    }

    private static int decimals(String letters) {
        Matcher zeros = DECIMALS.matcher(letters);
        return zeros.find() ? zeros.group(1).length() : 0;
    }

    /** @param epoch the day that has the number 0 */
    Cell.Text read(double value, LocalDate epoch, Place place) {
        if ((date || time) && value >= 0 && value < LAST_DAY + 1) {
            if (!time && value < YEAR) {
                return new Cell.Text(
                        "has the format of a date, but holds "
                                + (value > 0 && value < 1
                                        ? "only the time "
                                                + elapsed(Math.round(value * Time.DAY), place)
                                                        .text()
                                        : number(value, place).text()),
                        place,
                        Cell.Kind.ERROR);
            }
            long seconds = Math.round(value * Time.DAY);
            // A time past 24 h shows as a day in January 1900, where the format has days.
            boolean length = time && value < (date ? YEAR : Time.HORIZON / Time.DAY);
            long millis = Math.round(value * Time.DAY * 1000);
            if (length && decimals > 0 && millis % 1000 != 0) {
                String fraction = String.format(Locale.ROOT, ".%03d", millis % 1000);
                String clock = String.format(
                        Locale.ROOT, "%d:%02d:%02d", millis / 3_600_000, millis / 60_000 % 60, millis / 1000 % 60);
                return new Cell.Text(clock + fraction, place, Cell.Kind.TIME);
            }
            return length
                    ? elapsed(seconds, place)
                    : moment(epoch.atStartOfDay().plusSeconds(seconds), place);
        }
        return date || time
                ? new Cell.Text("holds a date or time that is out of range", place, Cell.Kind.ERROR)
                : captioned(value, place);
    }

    /** The number with the unit that its format shows. Only the column tells whether that unit is a right one. */
    private Cell.Text captioned(double value, Place place) {
        Cell.Text number = number(value, place);
        for (Caption caption : captions) {
            if (caption.applies().test(value)) {
                if (caption.amid() || (caption.thousands() > 0 && value != 0)) {
                    String shown = caption.amid()
                            ? "with text between the digits"
                            : "divided by 1" + "000".repeat(caption.thousands());
                    return new Cell.Text(
                            "holds " + number.text() + ", but its format shows that " + shown, place, Cell.Kind.ERROR);
                }
                return new Cell.Text(caption.before() + number.text() + caption.after(), place, Cell.Kind.NUMBER);
            }
        }
        return number;
    }

    private Cell.Text number(double value, Place place) {
        String text;
        if (value == (int) value && !percent) {
            text = Integer.toString((int) value);
        } else {
            text = BigDecimal.valueOf(value)
                    .round(PRECISION)
                    .movePointRight(percent ? 2 : 0)
                    .stripTrailingZeros()
                    .toPlainString();
        }
        if (value >= 0 && text.length() < digits && !text.contains(".")) {
            text = "0".repeat(digits - text.length()) + text;
        }
        // As a name, 1.10 is not 1.1.
        int written = text.contains(".") ? text.length() - text.indexOf('.') - 1 : decimals;
        text += "0".repeat(Math.max(0, decimals - written));
        return new Cell.Text(percent ? text + "%" : text, place, Cell.Kind.NUMBER);
    }

    static Cell.Text elapsed(long seconds, Place place) {
        String clock = LocalTime.ofSecondOfDay(seconds % Time.HOUR).toString();
        return new Cell.Text(seconds / Time.HOUR + clock.substring(2), place, Cell.Kind.TIME);
    }

    /** A midnight is a whole day, unless the cell shows the time. */
    private Cell.Text moment(LocalDateTime moment, Place place) {
        boolean wholeDay = !time && moment.toLocalTime().equals(LocalTime.MIDNIGHT);
        return new Cell.Text(
                moment.toLocalDate() + (wholeDay ? "" : " " + moment.toLocalTime()), place, Cell.Kind.DATE);
    }
}
