package org.sbop.sheets;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sbop.api.io.Cell;
import org.sbop.api.io.Place;
import org.sbop.api.io.Source;
import org.sbop.api.model.BadInputException;

/** Reads one CSV file, with whichever separator it has. */
final class CsvFile {
    private static final String SEPARATORS = "\t;,|";
    private static final Pattern DECLARED = Pattern.compile("\"?sep=([^\"\n])\"?[\t;,]*+\n", Pattern.CASE_INSENSITIVE);
    private static final Pattern NO_SEPARATOR = Pattern.compile("\"[^\"]*+\"?|[^\"" + SEPARATORS + "]++");
    private static final int SAMPLE_ROWS = 200;

    private CsvFile() {}

    static Cell.Sheet read(Source file, Harvest harvest) throws IOException {
        String whole = file.text(harvest::note);
        Matcher declared = DECLARED.matcher(whole);
        boolean declares = declared.lookingAt();
        String text = declares ? whole.substring(declared.end()) : whole;
        char separator = declares ? declared.group(1).charAt(0) : separator(text);
        // Where commas part the values, the decimal mark is likely a point. Otherwise nothing is known of it.
        Cell.Kind kind = separator == ',' ? Cell.Kind.TEXT : Cell.Kind.LOCAL_TEXT;
        List<List<Cell.Text>> rows = new ArrayList<>();
        int row = 1;
        try (CsvReader<CsvRecord> records =
                reader(separator).allowUnclosedQuote(false).ofCsvRecord(text)) {
            for (CsvRecord record : records) {
                if (!record.getFields().stream().allMatch(String::isBlank)) {
                    harvest.count(record.getFieldCount());
                    List<Cell.Text> cells = new ArrayList<>(record.getFieldCount());
                    for (String field : record.getFields()) {
                        cells.add(CsvText.cell(field, new Place(file.name(), row, cells.size() + 1, true), kind));
                    }
                    rows.add(cells);
                }
                row++;
            }
        } catch (CsvParseException e) {
            throw new BadInputException(
                    new Place(file.name(), row, 0, true).toString(),
                    "This is not valid CSV: " + (e.getCause() == null ? e : e.getCause()).getMessage(),
                    "Check the double quotes: they enclose a whole value, and one within it is written twice.");
        }
        if (rows.isEmpty()) {
            harvest.note(file.name() + ": The file is empty.");
        }
        return new Cell.Sheet(rows, true, new Place(file.name(), 0, 0, true));
    }

    private static CsvReader.CsvReaderBuilder reader(char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(true);
    }

    /** Titles, lists and numbers hold separators too, but a header has one kind only, and the rows below it have that. */
    private static char separator(String text) {
        List<String> lines = text.lines()
                .limit(SAMPLE_ROWS)
                .map(line -> NO_SEPARATOR.matcher(line).replaceAll(""))
                .filter(line -> !line.isEmpty())
                .toList();
        char best = ',';
        int most = 0;
        for (int index = 0; index < SEPARATORS.length(); index++) {
            char mark = SEPARATORS.charAt(index);
            int score = score(lines, mark);
            if (score > most) {
                most = score;
                best = mark;
            }
        }
        return best;
    }

    /** Any line with only this mark counts for more than all others; then come the rows that have it from there on. */
    private static int score(List<String> lines, char mark) {
        List<String> body = lines.stream()
                .dropWhile(line -> line.chars().anyMatch(other -> other != mark))
                .toList();
        List<String> rows = body.isEmpty() ? lines : body;
        int having = (int) rows.stream().filter(line -> line.indexOf(mark) >= 0).count();
        return body.isEmpty() ? having : 2 * SAMPLE_ROWS + having - (rows.size() - having);
    }

    static boolean holdsSeparator(String field) {
        return field.chars().anyMatch(next -> SEPARATORS.indexOf(next) >= 0);
    }
}
