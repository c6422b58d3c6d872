package org.sbop.runs.result;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Shift;
import org.sbop.api.model.Span;
import org.sbop.api.model.Spans;
import org.sbop.api.plan.UnitRoster;
import org.sbop.api.plan.Workforce;
import org.sbop.runs.request.PreparedRequest;
import org.sbop.runs.request.Rosters;
import org.sbop.runs.request.Workforces;
import org.sbop.runs.text.Words;

/** A plan's changes to the workforce, in the groups that a planner decides on. */
final class WorkforceChanges {
    /** More opened shifts than this are judged by calendar and kind, not one by one. */
    private static final int SINGLE_SHIFTS = 5;

    /** @param undo takes this change, and no other, out of a workforce */
    record Change(String text, UnaryOperator<Workforce> undo) {}

    private record Opening(String calendar, Shift.Kind kind) {}

    private final Scenario scenario;
    private final Rosters rosters;
    private final Workforce workforce;
    private final Workforce given;
    private final List<Change> changes = new ArrayList<>();

    private WorkforceChanges(PreparedRequest setup, Rosters rosters, Workforce workforce) {
        this.rosters = rosters;
        this.workforce = workforce;
        scenario = setup.scenario();
        given = Workforces.given(setup);
    }

    static List<Change> of(PreparedRequest setup, Rosters rosters, Workforce workforce) {
        WorkforceChanges all = new WorkforceChanges(setup, rosters, workforce);
        all.addOpenings();
        all.scenario.resources().forEach(all::addCount);
        all.scenario.resources().forEach(all::addTimeOff);
        return all.changes;
    }

    private void addOpenings() {
        Map<Opening, List<Span>> times = new LinkedHashMap<>();
        List<UnitRoster> units = rosters.optionalDuties(workforce);
        for (UnitRoster unit : units) {
            String calendar = Objects.requireNonNull(unit.resource().calendar());
            unit.duties()
                    .forEach(duty -> times.merge(
                            new Opening(calendar, duty.kind()),
                            List.of(new Span(duty.start(), duty.end())),
                            Spans::union));
        }
        boolean few = times.values().stream().mapToInt(List::size).sum() <= SINGLE_SHIFTS;
        times.forEach((opening, spans) -> (few ? spans.stream().map(List::of) : Stream.of(spans))
                .forEach(group -> addOpening(opening, group, units)));
    }

    private void addOpening(Opening opening, List<Span> spans, List<UnitRoster> units) {
        List<String> who = units.stream()
                .filter(unit -> opening.calendar().equals(unit.resource().calendar())
                        && !Spans.common(spans, rosters.work(unit.unit())).isEmpty())
                .map(unit -> unit.resource().id())
                .distinct()
                .toList();
        String what = switch (opening.kind()) {
            case OVERTIME -> " overtime";
            case SPECIAL -> spans.size() == 1 ? " special shift" : " of special shifts";
            case REGULAR -> spans.size() == 1 ? " extra shift" : " of extra shifts";
        };
        changes.add(new Change(
                Words.hours(spans.stream().mapToLong(Span::length).sum()) + what + " for "
                        + (who.isEmpty() ? "calendar " + opening.calendar() : "the " + Words.list(who)) + days(spans),
                from -> {
                    Map<String, List<Span>> opened = new HashMap<>(from.opened());
                    opened.computeIfPresent(opening.calendar(), (calendar, open) -> Spans.minus(open, spans));
                    return new Workforce(from.counts(), opened, from.off());
                }));
    }

    private String days(List<Span> spans) {
        List<String> days = spans.stream()
                .map(span -> scenario.dateTime(span.start()).toLocalDate())
                .distinct()
                .map(Object::toString)
                .toList();
        String first = Words.day(scenario, spans.get(0).start());
        String last = Words.day(scenario, spans.get(spans.size() - 1).start());
        return switch (days.size()) {
            case 1 -> " on " + first;
            case 2 -> " on " + first + " and " + last;
            default -> " on " + days.size() + " days from " + first + " to " + last;
        };
    }

    private void addCount(Resource resource) {
        int before = given.count(resource);
        int count = workforce.count(resource);
        if (count == before) {
            return;
        }
        int hired = count - Math.max(before, resource.pool());
        String how = count < before ? "" : hired <= 0 ? ", from the pool" : ", hiring " + hired;
        changes.add(new Change(resource.id() + ": " + count + " instead of " + before + how, from -> {
            Map<String, Integer> counts = new HashMap<>(from.counts());
            counts.put(resource.id(), before);
            counts.remove(resource.id(), resource.count());
            Map<String, List<Span>> off = new HashMap<>(from.off());
            IntStream.rangeClosed(before + 1, count).forEach(number -> off.remove(resource.id() + "#" + number));
            return new Workforce(counts, from.opened(), off);
        }));
    }

    private void addTimeOff(Resource resource) {
        List<String> units = IntStream.rangeClosed(1, workforce.count(resource))
                .mapToObj(number -> resource.id() + "#" + number)
                .filter(workforce.off()::containsKey)
                .toList();
        UnaryOperator<Workforce> undo = from -> {
            Map<String, List<Span>> off = new HashMap<>(from.off());
            units.forEach(unit -> off.computeIfPresent(
                    unit,
                    (key, spans) -> spans.stream()
                            .filter(span -> span.start() < scenario.now())
                            .toList()));
            return new Workforce(from.counts(), from.opened(), off);
        };
        List<UnitRoster> freed = units.isEmpty() ? List.of() : rosters.added(undo.apply(workforce), workforce);
        if (!freed.isEmpty()) {
            long seconds = freed.stream()
                    .flatMap(unit -> Rosters.spans(unit).stream())
                    .mapToLong(Span::length)
                    .sum();
            changes.add(new Change(
                    Words.list(freed.stream().map(UnitRoster::unit).toList()) + " off the roster for "
                            + Words.hours(seconds) + (freed.size() > 1 ? " in all" : ""),
                    undo));
        }
    }
}
