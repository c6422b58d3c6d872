package org.sbop.api.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks pins and progress. The past is a fact, so who did it and in which sequence is not held against the rules. */
final class CommitmentCheck {
    private record Target(Order order, Item item, Activity activity) {
        int release() {
            int own =
                    item.activityDates().getOrDefault(activity.id(), Dates.OPEN).release();
            return Math.max(own, Math.max(order.dates().release(), item.dates().release()));
        }
    }

    private record Article(String order, String item, String name) {}

    private final Scenario scenario;
    private final ResourceIndex resources;
    private final ProductCheck products;
    private final Map<String, Order> orders = new HashMap<>();
    private final Map<String, Map<String, Item>> items = new HashMap<>();
    private final Map<TaskId, Record> fixed = new HashMap<>();
    private final Map<Article, String> makers = new HashMap<>();

    CommitmentCheck(Scenario scenario, ResourceIndex resources, ProductCheck products) {
        this.scenario = scenario;
        this.resources = resources;
        this.products = products;
        scenario.orders().forEach(order -> orders.putIfAbsent(order.id(), order));
    }

    void check(Site root) {
        root.each("progress", scenario.progress(), this::progress);
        root.each("pins", scenario.pins(), this::pin);
    }

    private void progress(Progress row, Site site) {
        Target target = target(row.task(), row, site);
        if (target != null && mode(row.mode(), 0, target.activity(), site)) {
            carriesOn(row, target.activity(), site);
        }
        past("The start", row.start(), site);
        if (row.done()) {
            past("The end", row.end(), site);
            site.ordered(row.start(), row.end());
        }
        if (row.remaining() != Time.NONE) {
            site.duration("The remaining work", row.remaining());
        }
        worked(row, site);
    }

    private void worked(Progress row, Site site) {
        int reached = row.start();
        int last = Math.min(row.end(), scenario.now());
        for (int index = 0; index < row.worked().size(); index++) {
            Segment segment = row.worked().get(index);
            if (segment.start() < reached || segment.end() <= segment.start() || segment.end() > last) {
                site.row("worked", index)
                        .fault(
                                "The work from " + segment.start() + " s to " + segment.end()
                                        + " s is empty, or does not lie between " + reached + " s and " + last + " s.",
                                "List the stretches in order, from the activity's start up to its end or now.");
            }
            reached = segment.end();
        }
    }

    /** The crew of an activity under way carries on, which it can only do where the mode has room for it. */
    private static void carriesOn(Progress row, Activity activity, Site site) {
        Mode mode = activity.modes().get(row.mode());
        if (!row.done()
                && row.remaining() != 0
                && mode.duration() > 0
                && activity.interrupt() != Activity.Interrupt.REPLACE
                && !fits(row.crew(), mode)) {
            tooMany(row.crew(), activity, site);
        }
    }

    private static void tooMany(Crew crew, Activity activity, Site site) {
        site.fault(
                "The crew " + crew.bySkill() + " is more than '" + activity.id() + "' needs.",
                "Change the crew or the mode.");
    }

    private void past(String what, int time, Site site) {
        if (time > scenario.now()) {
            site.fault(
                    what + ", " + time + " s, is after now, " + scenario.now() + " s.",
                    "Progress reports what has happened: give a later now, or fix the future with a pin.");
        } else {
            site.time(what, time);
        }
    }

    private void pin(Pin pin, Site site) {
        Target target = target(pin.task(), pin, site);
        if (target == null) {
            return;
        }
        if (pin.start() != Time.NONE) {
            site.time("The start", pin.start());
            if (pin.start() < Math.max(scenario.now(), target.release())) {
                site.fault(
                        "The start, " + pin.start() + " s, is before "
                                + (pin.start() < scenario.now()
                                        ? "now, " + scenario.now()
                                        : "the release, " + target.release())
                                + " s.",
                        "Move the pin, or report the activity's progress.");
            }
        }
        if (mode(Math.max(-1, pin.mode()), -1, target.activity(), site)) {
            crew(pin, target, site);
        }
    }

    private static boolean mode(int mode, int least, Activity activity, Site site) {
        int count = activity.modes().size();
        if (count > 0) {
            site.range("The mode of '" + activity.id() + "'", mode, least, count - 1);
        }
        return mode >= least && mode < count;
    }

    private void crew(Pin pin, Target target, Site site) {
        Set<String> seen = new HashSet<>();
        pin.crew().bySkill().forEach((skill, units) -> {
            for (String unit : units) {
                Resource resource = resources.unit(
                        unit, group -> target.order().capacities().getOrDefault(group.id(), group.max()), site);
                if (!seen.add(unit)) {
                    site.fault(
                            "'" + unit + "' is in the crew twice.", "A unit fills one need at a time; name it once.");
                } else if (resource != null && !resource.renewable()) {
                    site.fault("'" + unit + "' is part of a budget, which is in no crew.", "Take it out.");
                } else if (resource != null && !resources.canFill(resource, unit, skill)) {
                    site.fault("'" + unit + "' lacks the skill '" + skill + "'.", "Change the crew.");
                }
            }
        });
        List<Mode> modes = target.activity().modes();
        if ((pin.mode() < 0 ? modes : List.of(modes.get(pin.mode())))
                .stream().noneMatch(mode -> fits(pin.crew(), mode))) {
            tooMany(pin.crew(), target.activity(), site);
        }
    }

    private static boolean fits(Crew crew, Mode mode) {
        return crew.bySkill().entrySet().stream()
                .allMatch(part -> part.getValue().size()
                        <= (mode.duration() == 0 ? 0 : mode.needs().getOrDefault(part.getKey(), 0)));
    }

    /** Absent if there is no such task. */
    private @Nullable Target target(TaskId task, Record row, Site site) {
        Order order = orders.get(task.order());
        if (order == null) {
            site.fault("There is no order '" + task.order() + "'.", "Add it, or remove this row.");
            return null;
        }
        Item item = items.computeIfAbsent(
                        order.id(),
                        id -> order.items().stream()
                                .collect(Collectors.toMap(Item::id, each -> each, (first, second) -> first)))
                .get(task.item());
        Activity activity = item == null ? null : products.activity(item.product(), task.activity());
        if (item == null || activity == null) {
            site.fault(
                    "Order '" + task.order() + "' has no activity '" + task.activity() + "' in '" + task.item() + "'.",
                    "Correct the name, or remove this row.");
            return null;
        }
        String made = activity.makes();
        String rival =
                made == null ? null : makers.putIfAbsent(new Article(task.order(), task.item(), made), activity.id());
        Record earlier = fixed.putIfAbsent(task, row);
        if (earlier != null && !earlier.equals(row)) {
            site.fault(
                    "'" + task.activity() + "' of '" + task.order() + "' has a pin or progress already.",
                    "Keep one row.");
        } else if (earlier == null && rival != null) {
            site.fault(
                    "'" + task.activity() + "' and '" + rival + "' of '" + task.order() + "' both make '" + made
                            + "', but only one of them can run.",
                    "Remove one of the two rows.");
        }
        return new Target(order, item, activity);
    }
}
