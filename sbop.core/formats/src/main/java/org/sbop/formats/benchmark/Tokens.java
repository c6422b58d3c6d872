package org.sbop.formats.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sbop.api.io.Cell;
import org.sbop.api.io.Place;
import org.sbop.api.model.BadInputException;
import org.sbop.formats.text.Faults;

/** The words of a benchmark file or of one of its lines, read in turn. A wrong word ends the reading. */
final class Tokens {
    private static final Pattern WORD = Pattern.compile("\\S+");
    private static final Pattern INTEGER = Pattern.compile("-?\\d{1,9}");

    private final List<Cell.Text> words = new ArrayList<>();
    private final String extent;
    private final String remedy;
    private Place place;
    private int next;

    private Tokens(String extent, Place start, String layout) {
        this.extent = extent;
        place = start;
        remedy = "Check that the file is complete; " + layout + ".";
    }

    /** {@code layout} tells a user what the format expects. */
    static Tokens ofFile(String name, String text, String layout) {
        Tokens tokens = new Tokens("file", new Place(name, 1, 0), layout);
        List<String> lines = text.lines().toList();
        for (int index = 0; index < lines.size(); index++) {
            tokens.add(lines.get(index), new Place(name, index + 1, 0));
        }
        return tokens;
    }

    static Tokens ofLine(Cell.Text line, String layout) {
        Tokens tokens = new Tokens("line", line.place(), layout);
        tokens.add(line.text(), line.place());
        return tokens;
    }

    private void add(String line, Place at) {
        for (Matcher word = WORD.matcher(line); word.find(); ) {
            words.add(new Cell.Text(word.group(), at));
        }
    }

    /** Of the word last read. */
    Place place() {
        return place;
    }

    int left() {
        return words.size() - next;
    }

    String word(String what) {
        if (left() == 0) {
            throw fault("The " + extent + " ends before " + what + ".");
        }
        Cell.Text word = words.get(next++);
        place = word.place();
        return word.text();
    }

    int number(String what, int least, int most) {
        String word = word(what);
        if (!INTEGER.matcher(word).matches() || Integer.parseInt(word) < least || Integer.parseInt(word) > most) {
            String range = least == most
                    ? Integer.toString(least)
                    : "a whole number from " + least + (most == Integer.MAX_VALUE ? "" : " to " + most);
            throw fault(Faults.quote(word) + " stands for " + what + ", which must be " + range + ".");
        }
        return Integer.parseInt(word);
    }

    int number(String what, int least) {
        return number(what, least, Integer.MAX_VALUE);
    }

    List<Integer> numbers(int count, String what, int least, int most) {
        List<Integer> numbers = new ArrayList<>();
        while (numbers.size() < count) {
            numbers.add(number(what, least, most));
        }
        return numbers;
    }

    void expectEnd() {
        if (left() > 0) {
            throw fault(Faults.quote(word("")) + " follows where the " + extent + " should end.");
        }
    }

    private BadInputException fault(String problem) {
        return new BadInputException(place.toString(), problem, remedy);
    }
}
