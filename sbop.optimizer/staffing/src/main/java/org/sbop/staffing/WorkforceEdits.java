package org.sbop.staffing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Span;
import org.sbop.api.model.Spans;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Workforce;

/** The edits of a workforce that a scenario allows. None of them changes the time before now. Immutable. */
public final class WorkforceEdits {
    private static final int MARGIN = 28 * Time.DAY;
    private static final int FARTHEST = 10 * 365 * Time.DAY;
    /** One more head outweighs any optional shifts. */
    private static final long HEAD = 1L << 40;

    private final Scenario scenario;
    private final ShiftBook book;
    private final Set<String> named = new HashSet<>();

    /** The model shows how far ahead plans reach. */
    public WorkforceEdits(Trial model) {
        scenario = model.network().scenario();
        long reach = Math.max(model.end(), scenario.now());
        book = new ShiftBook(scenario, (int) Math.min(FARTHEST, 2 * reach + MARGIN));
        scenario.pins().forEach(pin -> named.addAll(pin.crew().units()));
        scenario.progress().forEach(progress -> named.addAll(progress.crew().units()));
    }

    /** A measure of what a workforce adds to the scenario's, to break ties by. */
    static long extras(Scenario scenario, Workforce workforce) {
        long extras = 0;
        for (Resource resource : scenario.resources()) {
            int count = workforce.count(resource);
            extras += HEAD * (Math.max(0, count - resource.count()) + Math.max(0, count - resource.pool()));
        }
        for (List<Span> spans : workforce.opened().values()) {
            extras += spans.stream().mapToLong(Span::length).sum();
        }
        return extras;
    }

    public ShiftBook book() {
        return book;
    }

    /** The resources whose count may change. */
    public List<Resource> flexible() {
        return scenario.resources().stream()
                .filter(resource -> resource.renewable() && resource.min() < resource.max())
                .toList();
    }

    public static String unit(Resource resource, int number) {
        return resource.id() + "#" + number;
    }

    /** Everybody who can be hired, and every optional shift that starts before a time. */
    public Workforce largest(Workforce from, int until) {
        Workforce workforce = recall(from, scenario.now());
        for (Resource resource : flexible()) {
            for (int count = from.count(resource); count < resource.max(); count++) {
                workforce = add(workforce, resource);
            }
        }
        return open(
                workforce,
                book.slots().stream()
                        .filter(slot -> slot.span().start() < until)
                        .toList());
    }

    public Workforce open(Workforce workforce, Collection<ShiftBook.Slot> slots) {
        return withSlots(workforce, slots, Spans::union);
    }

    public Workforce close(Workforce workforce, Collection<ShiftBook.Slot> slots) {
        return withSlots(workforce, slots, Spans::minus);
    }

    private static Workforce withSlots(
            Workforce workforce,
            Collection<ShiftBook.Slot> slots,
            BiFunction<List<Span>, List<Span>, List<Span>> combine) {
        Map<String, List<Span>> opened = new HashMap<>(workforce.opened());
        slots.stream()
                .collect(Collectors.groupingBy(
                        ShiftBook.Slot::calendar, Collectors.mapping(ShiftBook.Slot::span, Collectors.toList())))
                .forEach((calendar, spans) ->
                        opened.put(calendar, combine.apply(opened.getOrDefault(calendar, List.of()), spans)));
        return new Workforce(workforce.counts(), opened, workforce.off());
    }

    /** The parts of the slots that are open, in order of time. */
    public List<ShiftBook.Slot> opened(Workforce workforce) {
        List<ShiftBook.Slot> opened = new ArrayList<>();
        for (ShiftBook.Slot slot : book.slots()) {
            Spans.common(List.of(slot.span()), workforce.opened().getOrDefault(slot.calendar(), List.of()))
                    .forEach(part ->
                            opened.add(new ShiftBook.Slot(slot.calendar(), part, slot.lengthens(), slot.leads())));
        }
        return opened;
    }

    /** The slots that are not wholly open and start before a time. */
    public List<ShiftBook.Slot> closed(Workforce workforce, int until) {
        return book.slots().stream()
                .filter(slot -> slot.span().start() < until
                        && Spans.covered(workforce.opened().getOrDefault(slot.calendar(), List.of()), slot.span())
                                < slot.span().length())
                .toList();
    }

    /** The same workforce with only these slots open from now on. */
    public Workforce openOnly(Workforce workforce, Collection<ShiftBook.Slot> slots) {
        Map<String, List<Span>> past = new HashMap<>();
        workforce
                .opened()
                .forEach((calendar, spans) ->
                        past.put(calendar, Spans.minus(spans, List.of(new Span(scenario.now(), Time.NONE)))));
        return open(new Workforce(workforce.counts(), past, workforce.off()), slots);
    }

    /** One more unit, if {@code max} allows. In a replanning it joins with the next shift. */
    public Workforce add(Workforce workforce, Resource resource) {
        int number = workforce.count(resource) + 1;
        if (number > resource.max()) {
            return workforce;
        }
        Workforce more = withCount(workforce, resource, number);
        if (scenario.now() == 0) {
            return more;
        }
        Span past = book.past(resource);
        return past.end() < book.horizon() && !book.held(resource)
                ? takeOff(more, unit(resource, number), List.of(past))
                : workforce;
    }

    /** One unit less, if {@code min} allows. One that has been on duty already goes off the roster instead. */
    public Workforce remove(Workforce workforce, Resource resource) {
        List<Span> shifts = book.shifts(resource);
        for (int number = workforce.count(resource); number > resource.min(); number--) {
            String unit = unit(resource, number);
            List<Span> off = workforce.off().getOrDefault(unit, List.of());
            boolean unseen = scenario.now() == 0 || Spans.covered(off, new Span(0, scenario.now())) == scenario.now();
            if (unseen && number == workforce.count(resource) && !named.contains(unit)) {
                return withCount(workforce, resource, number - 1);
            }
            if (!Spans.minus(shifts, off).isEmpty()) {
                return takeOff(
                        workforce,
                        unit,
                        List.of(new Span(
                                shifts.get(0).start(),
                                shifts.get(shifts.size() - 1).end())));
            }
        }
        return workforce;
    }

    private static Workforce withCount(Workforce workforce, Resource resource, int count) {
        Map<String, Integer> counts = new HashMap<>(workforce.counts());
        counts.put(resource.id(), count);
        counts.remove(resource.id(), resource.count());
        Map<String, List<Span>> off = new HashMap<>(workforce.off());
        off.remove(unit(resource, count + 1));
        return new Workforce(counts, workforce.opened(), off);
    }

    /** Takes a unit off for spans that begin and end with shifts of {@link ShiftBook#shifts}. */
    public Workforce takeOff(Workforce workforce, String unit, List<Span> shifts) {
        Map<String, List<Span>> off = new HashMap<>(workforce.off());
        off.put(unit, Spans.union(off.getOrDefault(unit, List.of()), shifts));
        return new Workforce(workforce.counts(), workforce.opened(), off);
    }

    /** Puts everybody back on the roster for the shifts that start from a time on. */
    public Workforce recall(Workforce workforce, int from) {
        Workforce recalled = workforce;
        for (Resource resource : flexible()) {
            recalled = recall(recalled, resource, from);
        }
        return recalled;
    }

    public Workforce recall(Workforce workforce, Resource resource, int from) {
        List<Span> later = book.shifts(resource).stream()
                .filter(shift -> shift.start() >= from)
                .limit(1)
                .map(shift -> new Span(shift.start(), Time.NONE))
                .toList();
        Map<String, List<Span>> off = new HashMap<>(workforce.off());
        for (int number = resource.min() + 1; number <= workforce.count(resource); number++) {
            off.computeIfPresent(unit(resource, number), (unit, spans) -> Spans.minus(spans, later));
        }
        return new Workforce(workforce.counts(), workforce.opened(), off);
    }
}
