package org.sbop.formats.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.sbop.api.io.Place;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Fault;

/** Gathers what is wrong with one input, and notes on it, so that the user hears of it all at once. */
public final class Faults {
    private static final int MOST = 200;
    private static final int MOST_ALIKE = 10;
    private static final int LONGEST_QUOTE = 80;
    private static final int MOST_CHOICES = 20;

    private record Found(Place place, String problem, String remedy) {}

    private final List<Found> found = new ArrayList<>();
    private final Map<String, Integer> alike = new HashMap<>();
    private final Map<Object, String> notes = new LinkedHashMap<>();
    private int unlisted;

    /** Something that was left out or assumed. Only the first note on a topic is kept. */
    public void note(Object topic, Place place, Supplier<String> sentence) {
        if (notes.size() < MOST) {
            notes.computeIfAbsent(topic, key -> place + ": " + sentence.get());
        } else {
            notes.computeIfAbsent(Faults.class, key -> "There are further notes, which are not listed.");
        }
    }

    public List<String> notes() {
        return List.copyOf(notes.values());
    }

    public void add(Place place, String problem, String remedy) {
        add(place, problem, () -> remedy);
    }

    /** The remedy is worked out only if the fault is listed, since a search for the nearest name takes time. */
    void add(Place place, String problem, Supplier<String> remedy) {
        if (found.size() < MOST && alike.merge(problem, 1, Integer::sum) <= MOST_ALIKE) {
            found.add(new Found(place, problem, remedy.get()));
        } else {
            unlisted++;
        }
    }

    /** A name that should be one of {@code known}; {@code otherwise} is the remedy where none is near. */
    public void unknown(Place place, String problem, String name, Collection<String> known, String otherwise) {
        add(place, problem, () -> {
            String nearest = Spelling.nearest(name, known);
            if (nearest != null) {
                return "Did you mean " + quote(nearest) + "?";
            }
            return known.isEmpty() || known.size() > MOST_CHOICES
                    ? otherwise
                    : otherwise + " Known are: " + String.join(", ", known) + ".";
        });
    }

    public void throwIfAny() {
        if (found.isEmpty()) {
            return;
        }
        List<Fault> faults = found.stream()
                .sorted(Comparator.comparing(
                        Found::place,
                        Comparator.comparing(Place::source)
                                .thenComparingInt(Place::line)
                                .thenComparingInt(Place::column)))
                .map(fault -> new Fault(fault.place().toString(), fault.problem(), fault.remedy()))
                .distinct()
                .collect(Collectors.toCollection(ArrayList::new));
        if (unlisted > 0) {
            faults.add(new Fault(
                    found.get(0).place().source(),
                    "Further faults, not listed: " + unlisted + ".",
                    "Correct those above, and their like, first."));
        }
        throw new BadInputException(faults);
    }

    /** A user's text, short and on one line. */
    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder("'");
        text.codePoints()
                .limit(LONGEST_QUOTE)
                .forEach(next -> quoted.appendCodePoint(Character.isISOControl(next) ? ' ' : next));
        return quoted.append(text.codePointCount(0, text.length()) > LONGEST_QUOTE ? "...'" : "'")
                .toString();
    }
}
