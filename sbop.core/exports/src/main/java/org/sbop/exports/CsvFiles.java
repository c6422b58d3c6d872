package org.sbop.exports;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes tables as CSV: UTF-8 with a byte-order mark, so that Excel reads accents. */
final class CsvFiles {
    private static final Pattern FORMULA = Pattern.compile("'*[=+\\-@\\t\\r]");
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ssxxxxx", Locale.ROOT);

    private CsvFiles() {}

    static void write(Sheet sheet, OutputStream out) throws IOException {
        Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        text.write(0xFEFF);
        CsvWriter csv = CsvWriter.builder().build(text);
        try {
            csv.writeRecord(sheet.columns().stream()
                    .map(column -> field(column.toLowerCase(Locale.ROOT).replaceAll("[ ,]+", "_")))
                    .toList());
            sheet.rows()
                    .forEach(row ->
                            csv.writeRecord(row.stream().map(CsvFiles::field).toList()));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        csv.flush();
    }

    static void zip(List<Sheet> sheets, OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out, StandardCharsets.UTF_8);
        Names names = new Names();
        for (Sheet sheet : sheets) {
            zip.putNextEntry(new ZipEntry(names.file(sheet.name().toLowerCase(Locale.ROOT)) + ".csv"));
            write(sheet, zip);
        }
        zip.finish();
    }

    private static String field(Object cell) {
        if (cell instanceof OffsetDateTime time) {
            return TIME.format(time);
        }
        if (cell instanceof Sheet.Money money) {
            return field(money.amount());
        }
        if (cell instanceof Sheet.Share share) {
            return field(share.share());
        }
        if (cell instanceof Number number && Double.isFinite(number.doubleValue())) {
            return BigDecimal.valueOf(number.doubleValue())
                    .setScale(6, RoundingMode.HALF_EVEN)
                    .stripTrailingZeros()
                    .toPlainString();
        }
        String text = cell.toString();
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }
}
