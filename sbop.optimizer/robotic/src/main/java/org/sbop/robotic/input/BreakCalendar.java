package org.sbop.robotic.input;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.design.Input;
import org.sbop.robotic.line.Break;
import org.sbop.robotic.line.Plant;

/** Unrolls shifts, breaks and holidays into real breaks, and reads how much time they have for tool changes. */
final class BreakCalendar {
    private static final int MOST_DAYS = 92;

    /** How far past the plan's end the next break is looked for. */
    private static final int DAYS_AHEAD = 35;

    private static final int USUAL_STRETCH = 6300;
    private static final int USUAL_BREAKS_PER_YEAR = 3240;
    private static final int DAY = 86_400;

    private record Period(ZonedDateTime from, ZonedDateTime to, Input.@Nullable Row row) {
        boolean holds(ZonedDateTime moment) {
            return !moment.isBefore(from) && moment.isBefore(to);
        }
    }

    private final Input input;
    private final Input.Row settings;
    private final ZoneId zone;
    private final List<Break> planned;
    private final List<Break> ordinaryWeek;

    BreakCalendar(Input input) {
        this.input = input;
        settings = input.settings();
        zone = ZoneId.of(settings.has("zone") ? settings.text("zone") : "UTC");
        Optional<Instant> start = settings.moment("plan_start", zone);
        int days = settings.whole("plan_days", 7);
        if (!complete(days) || start.isEmpty()) {
            planned = List.of();
            ordinaryWeek = List.of();
            return;
        }
        ZonedDateTime from = start.get().atZone(zone);
        planned = unroll(from, days, true);
        ordinaryWeek = unroll(from, 7, false);
        if (planned.isEmpty() || ordinaryWeek.isEmpty()) {
            settings.reject(
                    "plan_start",
                    "is followed by no break within a shift",
                    "Check 'shifts', 'breaks' and 'plan_days'.");
        }
    }

    List<Break> breaks() {
        return planned;
    }

    /** The working seconds that a tool must last. */
    int stretch() {
        long longest = Stream.concat(planned.stream(), ordinaryWeek.stream())
                .mapToLong(Break::workAfter)
                .max()
                .orElse(USUAL_STRETCH);
        return settings.whole("between_breaks", (int) Math.max(1, longest));
    }

    int breaksPerYear() {
        return settings.whole(
                "breaks_per_year", ordinaryWeek.isEmpty() ? USUAL_BREAKS_PER_YEAR : 52 * ordinaryWeek.size());
    }

    /** The shortest series that the numbers of possible changes repeat; empty without a limit. */
    List<Integer> slots() {
        if (!settings.has("change_time")) {
            return List.of();
        }
        List<Integer> week = ordinaryWeek.isEmpty()
                ? List.of(slots(settings.whole("change_window", 0)))
                : ordinaryWeek.stream().map(Break::slots).toList();
        int period = IntStream.rangeClosed(1, week.size())
                .filter(shift -> IntStream.range(0, week.size())
                        .allMatch(q -> week.get(q).equals(week.get((q + shift) % week.size()))))
                .findFirst()
                .orElseThrow();
        return week.subList(0, period);
    }

    private int slots(long window) {
        if (!settings.has("change_time")) {
            return Plant.MOST_STATIONS;
        }
        long count = (window - settings.whole("change_setup", 0)) / Math.max(1, settings.whole("change_time", 1));
        return (int) Math.max(0, Math.min(Plant.MOST_STATIONS, count));
    }

    /** Reports what is given without its counterpart; tells whether there is a calendar to unroll. */
    private boolean complete(int days) {
        List<Input.Row> breaks = input.rows("breaks");
        Stream.of("between_breaks", "change_time").forEach(column -> PlantReader.positive(settings, column));
        boolean timed = settings.has("change_setup")
                || settings.has("change_window")
                || breaks.stream().anyMatch(row -> row.has("change_window"));
        if (timed && !settings.has("change_time")) {
            input.reject(
                    "The time for tool changes is limited, but 'change_time' is missing.",
                    "Give the time to change one tool.");
        }
        if (settings.has("change_time") && !settings.has("change_window") && breaks.isEmpty()) {
            settings.reject(
                    "change_time", "has no break's time to fit into", "Give 'change_window', or the table 'breaks'.");
        }
        boolean wanted = settings.has("plan_start")
                || !input.rows("shifts").isEmpty()
                || !input.rows("holidays").isEmpty();
        if (breaks.isEmpty() ? wanted : !settings.has("plan_start")) {
            input.reject(
                    "A plan of tool changes needs both the setting 'plan_start' and the table 'breaks'.",
                    breaks.isEmpty() ? "List the breaks." : "Give the time at which the plan begins.");
        }
        if (days < 1 || days > MOST_DAYS) {
            settings.reject("plan_days", "is out of range", "Give 1 to " + MOST_DAYS + " days.");
            return false;
        }
        return !breaks.isEmpty();
    }

    private List<Break> unroll(ZonedDateTime start, int days, boolean real) {
        List<LocalDate> dates = start.toLocalDate()
                .minusDays(1)
                .datesUntil(start.toLocalDate().plusDays(days + DAYS_AHEAD))
                .toList();
        List<Period> shifts = periods(
                "shifts",
                dates.stream()
                        .filter(date ->
                                !real || input.rows("holidays").stream().noneMatch(row -> row.includes("date", date)))
                        .toList());
        List<Period> pauses = periods("breaks", dates).stream()
                .filter(pause -> pause.to().isAfter(start))
                .filter(pause -> shifts.stream().anyMatch(shift -> shift.holds(pause.from())))
                .toList();
        if (!real) {
            checkRows(shifts, pauses);
        }
        List<Break> breaks = new ArrayList<>();
        ZonedDateTime resumed = start;
        for (int q = 0; q < pauses.size() && pauses.get(q).from().isBefore(start.plusDays(days)); q++) {
            Period pause = pauses.get(q);
            Period shift = shifts.stream()
                    .filter(s -> s.holds(pause.from()))
                    .findFirst()
                    .orElseThrow();
            ZonedDateTime next = q + 1 < pauses.size() ? pauses.get(q + 1).from() : start.plusDays(days + 1L);
            int length = (int) Duration.between(pause.from(), pause.to()).toSeconds();
            int window =
                    Objects.requireNonNull(pause.row()).whole("change_window", settings.whole("change_window", length));
            breaks.add(new Break(
                    pause.from().toOffsetDateTime(),
                    pause.to().toOffsetDateTime(),
                    shift.row() == null ? "day" : shift.row().text("id"),
                    shift.from().toOffsetDateTime(),
                    work(shifts, resumed, pause.from()),
                    work(shifts, pause.to(), next),
                    slots(Math.min(length, window))));
            resumed = pause.to();
        }
        return List.copyOf(breaks);
    }

    private List<Period> periods(String table, List<LocalDate> dates) {
        List<Input.Row> rows = input.rows(table);
        List<Period> periods = new ArrayList<>();
        for (LocalDate date : dates) {
            if (rows.isEmpty()) {
                periods.add(new Period(at(date, 0), at(date, DAY), null));
            }
            for (Input.Row row : rows) {
                int from = row.whole("from", 0);
                int to = row.whole("to", 0);
                if (row.includes("days", date)) {
                    int end = to > from ? to : to + DAY;
                    // When the clocks change, a shift keeps its times and a break its length.
                    ZonedDateTime begin = at(date, from);
                    periods.add(new Period(
                            begin, table.equals("shifts") ? at(date, end) : begin.plusSeconds(end - from), row));
                }
            }
        }
        periods.sort(Comparator.comparing(period -> period.from().toInstant()));
        return periods;
    }

    private ZonedDateTime at(LocalDate date, int seconds) {
        return date.atStartOfDay().plusSeconds(seconds).atZone(zone);
    }

    private void checkRows(List<Period> shifts, List<Period> pauses) {
        for (List<Period> periods : List.of(shifts, pauses)) {
            for (int k = 1; k < periods.size(); k++) {
                Period earlier = periods.get(k - 1);
                Period later = periods.get(k);
                // On the day of a clock change, periods that are apart on other days may meet.
                boolean steady = zone.getRules()
                        .getOffset(earlier.from().minusDays(1).toInstant())
                        .equals(later.to().getOffset());
                if (steady && later.from().isBefore(earlier.to()) && later.row() != null && earlier.row() != null) {
                    later.row()
                            .reject(
                                    "from",
                                    "lies within the one at " + earlier.row().place(),
                                    "Keep them apart.");
                    break;
                }
            }
        }
        Set<Integer> taken = pauses.stream()
                .map(pause -> pause.from().toLocalTime().toSecondOfDay())
                .collect(Collectors.toSet());
        input.rows("breaks").stream()
                .filter(row -> !row.has("days") && !taken.contains(row.whole("from", 0) % DAY))
                .forEach(row -> row.reject("from", "lies in no shift", "Correct it, or the shifts."));
    }

    private static long work(List<Period> shifts, ZonedDateTime from, ZonedDateTime to) {
        return shifts.stream()
                .mapToLong(shift -> Math.max(
                        0,
                        Math.min(shift.to().toEpochSecond(), to.toEpochSecond())
                                - Math.max(shift.from().toEpochSecond(), from.toEpochSecond())))
                .sum();
    }
}
