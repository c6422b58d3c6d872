package org.sbop.formats.hall.order;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Mode;
import org.sbop.api.model.Pin;
import org.sbop.api.model.Product;
import org.sbop.api.model.TaskId;
import org.sbop.api.model.Time;
import org.sbop.formats.schema.Column;
import org.sbop.formats.schema.HallSchema;
import org.sbop.formats.table.ParsedTables;
import org.sbop.formats.table.Row;
import org.sbop.formats.text.Faults;

/** Checks that pins and progress agree with each other and with the products' links. */
public final class FixedActivities {
    private record Fixed(TaskId task, Activity activity, Structure structure, Row row, boolean begun) {
        boolean done() {
            return begun && !row.lacks(Column.END);
        }
    }

    private record Structure(String product, Map<String, Activity> activities, Set<String> made, Set<String> used) {
        static Structure of(Product product) {
            Structure structure = new Structure(product.id(), new HashMap<>(), new HashSet<>(), new HashSet<>());
            for (Activity activity : product.activities()) {
                structure.activities.put(activity.id(), activity);
                structure.used.addAll(activity.uses());
                if (activity.makes() != null) {
                    structure.made.add(activity.makes());
                }
            }
            return structure;
        }
    }

    private record Article(String order, String item, String name) {}

    private final ParsedTables book;
    private final Map<String, Structure> structures = new HashMap<>();
    private final Map<TaskId, Fixed> fixed = new LinkedHashMap<>();
    private final Map<Article, Fixed> makers = new HashMap<>();

    public FixedActivities(ParsedTables book) {
        this.book = book;
    }

    /** Notes a pin or a row of progress, and returns its activity; nothing if that has one already. */
    @Nullable
    Activity add(NamedTask target, Row row, boolean begun) {
        TaskId task = target.id();
        Structure structure = structures.computeIfAbsent(target.product().id(), id -> Structure.of(target.product()));
        Activity activity = Objects.requireNonNull(structure.activities().get(task.activity()));
        Fixed entry = new Fixed(task, activity, structure, row, begun);
        Fixed first = fixed.putIfAbsent(task, entry);
        if (first == null) {
            checkAlternative(entry);
            return activity;
        }
        if (first.begun() == begun) {
            book.duplicate(
                    (begun ? "The progress of " : "A pin for ") + NamedTask.quote(task),
                    row.place(),
                    first.row().place(),
                    "Put it all in one row.");
        } else {
            book.faults.add(
                    row.place(),
                    NamedTask.quote(task) + " is pinned, but has progress at "
                            + first.row().place() + ".",
                    "Remove the pin.");
        }
        return null;
    }

    private void checkAlternative(Fixed entry) {
        String article = entry.activity().makes();
        if (article == null) {
            return;
        }
        TaskId task = entry.task();
        Fixed rival = makers.putIfAbsent(new Article(task.order(), task.item(), article), entry);
        if (rival != null) {
            book.faults.add(
                    entry.row().place(),
                    NamedTask.quote(task) + " and " + Faults.quote(rival.task().activity()) + " ("
                            + rival.row().place() + ") both make " + Faults.quote(article)
                            + ", but only one of them can run.",
                    "Remove one of the two rows.");
        } else if (!article.equals(entry.structure().product())
                && !entry.structure().used().contains(article)) {
            book.faults.add(
                    entry.row().place(),
                    NamedTask.quote(task) + " never runs, since no activity uses " + Faults.quote(article) + ".",
                    "Remove the row, or add the article to a 'uses'.");
        }
    }

    /** Comes last, when all pins and all progress have been added. */
    public void checkLinks(List<Pin> pins) {
        if (book.isWhole(HallSchema.PROGRESS)) {
            fixed.values().stream().filter(Fixed::begun).forEach(this::checkPredecessorsAreDone);
        }
        Map<TaskId, Pin> timed = new LinkedHashMap<>();
        pins.stream().filter(pin -> pin.start() != Time.NONE).forEach(pin -> timed.put(pin.task(), pin));
        timed.values().forEach(pin -> checkPinnedOrder(pin, timed));
    }

    private void checkPredecessorsAreDone(Fixed entry) {
        TaskId task = entry.task();
        for (String id : entry.activity().after().keySet()) {
            Fixed earlier = fixed.get(new TaskId(task.order(), task.item(), id));
            boolean alwaysRuns =
                    Objects.requireNonNull(entry.structure().activities().get(id))
                                    .makes()
                            == null;
            if (earlier == null ? alwaysRuns : !earlier.done()) {
                book.faults.add(
                        entry.row().place(),
                        NamedTask.quote(task) + " has begun, but its predecessor " + Faults.quote(id) + " is not done.",
                        "Report " + Faults.quote(id) + " with its 'end'.");
            }
        }
        for (String article : entry.activity().uses()) {
            Fixed maker = makers.get(new Article(task.order(), task.item(), article));
            boolean reported = maker != null
                    && entry.activity().after().containsKey(maker.task().activity());
            if (entry.structure().made().contains(article) && (maker == null || !maker.done()) && !reported) {
                book.faults.add(
                        entry.row().place(),
                        NamedTask.quote(task) + " has begun, but no activity that makes " + Faults.quote(article)
                                + " is done.",
                        "Report the one that made it, with its 'end'.");
            }
        }
    }

    private void checkPinnedOrder(Pin pin, Map<TaskId, Pin> timed) {
        TaskId task = pin.task();
        Fixed entry = Objects.requireNonNull(fixed.get(task));
        entry.activity().after().forEach((id, lag) -> {
            Pin earlier = timed.get(new TaskId(task.order(), task.item(), id));
            if (earlier == null) {
                return;
            }
            List<Mode> modes = Objects.requireNonNull(
                            entry.structure().activities().get(id))
                    .modes();
            int least = earlier.mode() >= 0
                    ? modes.get(earlier.mode()).duration()
                    : modes.stream().mapToInt(Mode::duration).min().orElse(0);
            if (pin.start() < (long) earlier.start() + least + lag) {
                book.faults.add(
                        entry.row().place(Column.START),
                        entry.row().quoted(Column.START) + " is too early for " + NamedTask.quote(task)
                                + ": it must be at least " + Time.format((long) least + lag)
                                + " after the pinned start of " + Faults.quote(id) + ".",
                        "Move one of the two pins.");
            }
        });
    }
}
