package org.sbop.api.model;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/** A place in a scenario, such as {@code orders[2].items[0]}, that takes faults. Its name is only made for one. */
final class Site {
    private final List<Fault> faults;
    private final Supplier<String> name;

    Site(List<Fault> faults, Supplier<String> name) {
        this.faults = faults;
        this.name = name;
    }

    Site at(String part) {
        return new Site(faults, () -> inside(part));
    }

    /** The place that a part gives for itself, if it does. */
    Site or(String own) {
        return own.isEmpty() ? this : new Site(faults, () -> own);
    }

    <T> void each(String table, List<T> rows, BiConsumer<T, Site> check) {
        for (int index = 0; index < rows.size(); index++) {
            check.accept(rows.get(index), row(table, index));
        }
    }

    Site row(String table, int index) {
        return new Site(faults, () -> inside(table) + "[" + index + "]");
    }

    private String inside(String part) {
        String outer = name.get();
        return outer.isEmpty() ? part : outer + "." + part;
    }

    void fault(String problem, String remedy) {
        faults.add(new Fault(name.get(), problem, remedy));
    }

    /** Whether the id is new; if not, that is a fault. */
    boolean unique(String kind, String id, Map<String, Site> seen) {
        Site first = seen.putIfAbsent(id, this);
        if (first != null) {
            fault(
                    "The " + kind + " '" + id + "' is given twice; the first is at " + first.name.get() + ".",
                    "Rename or remove one.");
        }
        return first == null;
    }

    void range(String what, int value, int least, int most) {
        if (value < least || value > most) {
            fault(
                    what + " is " + value + ".",
                    most == Integer.MAX_VALUE ? "Give " + least + " or more." : "Give " + least + " to " + most + ".");
        }
    }

    void duration(String what, int seconds) {
        if (seconds < 0 || seconds > Time.HORIZON) {
            fault(what + " is " + seconds + " s.", "Give 0 to Time.HORIZON, which is 30 years.");
        }
    }

    void time(String what, int time) {
        if (time < -Time.HORIZON || time > Time.HORIZON) {
            fault(what + " is " + time + " s.", "Give a time within Time.HORIZON, which is 30 years, of the start.");
        }
    }

    void ordered(int start, int end) {
        if (end < start) {
            fault("The end, " + end + " s, is before the start, " + start + " s.", "Correct one of the two.");
        }
    }

    void amount(String what, double value) {
        if (!Double.isFinite(value) || value < 0) {
            fault(what + " is " + value + ".", "Give a finite number of 0 or more.");
        }
    }

    void level(String skill, double level) {
        if (!(level > 0 && level <= 1)) {
            fault("The level of '" + skill + "' is " + level + ".", "Give more than 0 and at most 1.");
        }
    }
}
