package org.sbop.verifier;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Crew;
import org.sbop.api.model.Progress;
import org.sbop.api.model.Segment;
import org.sbop.api.model.Time;

/** Each activity gets all its work, from a full and qualified crew that is on duty, and breaks off only as it may. */
final class WorkCheck {
    private final Inspection inspection;
    private final CrewPace levels;

    WorkCheck(Inspection inspection, Bookings bookings) {
        this.inspection = inspection;
        levels = new CrewPace(inspection, bookings);
    }

    void check() {
        for (ScheduledActivity step : inspection.steps) {
            if ((step.progress == null || !step.progress.done()) && !inspection.counted(step)) {
                check(step);
            }
        }
    }

    private void check(ScheduledActivity step) {
        List<Segment> planned = step.planned;
        Progress progress = step.progress;
        if (step.mode.duration() == 0 && (progress == null || progress.remaining() == Time.NONE || planned.isEmpty())) {
            if (!planned.isEmpty() || (progress == null && step.entry.start() != step.entry.end())) {
                inspection.add(step.label() + " has no duration, but takes time.");
            }
            return;
        }
        if (planned.isEmpty()) {
            if (progress == null || progress.remaining() != 0 || step.entry.end() != inspection.scenario.now()) {
                inspection.add(step.label() + " has work to do, but no segment for it.");
            }
            return;
        }
        if (planned.get(planned.size() - 1).end() != step.entry.end()
                || (progress == null && planned.get(0).start() != step.entry.start())) {
            inspection.add(step.label() + " does not start with its first segment and end with its last.");
        }
        if (step.keepsCrew()
                && !planned.stream()
                        .allMatch(segment -> ScheduledActivity.same(
                                segment.crew(), planned.get(0).crew()))) {
            inspection.add(step.label() + " changes its crew, which only an activity with 'replace' may.");
            return;
        }
        if (!planned.stream().allMatch(segment -> staffed(step, segment))) {
            return;
        }
        if (step.keepsCrew()) {
            checkKeptCrew(step);
        } else {
            checkReplacedCrews(step);
        }
    }

    private boolean staffed(ScheduledActivity step, Segment segment) {
        Map<String, Integer> wanted = new TreeMap<>(step.mode.needs());
        wanted.keySet().removeIf(inspection::isBudget);
        Map<String, Integer> present = new LinkedHashMap<>();
        segment.crew().bySkill().forEach((skill, units) -> present.put(skill, units.size()));
        present.values().removeIf(size -> size == 0);
        if (!present.equals(wanted)) {
            inspection.add(step.label() + " has the crew " + present + " at " + inspection.at(segment.start())
                    + ", but needs " + wanted + ".");
            return false;
        }
        for (String name : segment.crew().units()) {
            Unit unit = inspection.roster.find(name, step.order());
            if (unit == null) {
                inspection.add(step.label() + " has '" + name + "' in its crew, but there is no such unit.");
                return false;
            }
            if (!unit.duty().covers(segment.start(), segment.end())) {
                inspection.add(name + " is off duty during its work on " + step.label() + " "
                        + inspection.during(segment.start(), segment.end()) + ".");
                return false;
            }
        }
        return true;
    }

    private void checkKeptCrew(ScheduledActivity step) {
        Segment first = step.planned.get(0);
        int end = step.entry.end();
        int from = step.keptFrom(inspection.scenario.now());
        SpanSet worked = SpanSet.ofSegments(step.planned);
        if (!inspection.roster.together(first.crew(), step.order(), from, end).sameAs(worked)) {
            inspection.add(step.label() + " pauses while its whole crew is on duty.");
        }
        pace(step, first.crew(), first.start(), end).ifPresent(pace -> {
            if (step.activity.interrupt() == Activity.Interrupt.NEVER && step.progress == null) {
                checkUnbroken(step, pace);
            }
            long seconds = worked.seconds(from, end);
            checkAmount(step, seconds * pace.low(), seconds * pace.high());
        });
    }

    private void checkUnbroken(ScheduledActivity step, CrewPace.Range pace) {
        Segment first = step.planned.get(0);
        if (!inspection.byChance) {
            if (step.planned.size() > 1) {
                inspection.add(
                        step.label() + " is interrupted at " + inspection.at(first.end()) + ", which it never may be.");
            }
            return;
        }
        int plannedEnd = (int) Math.min(step.entry.end(), first.start() + step.mode.duration() / pace.high() - 1);
        if (plannedEnd > first.start()
                && !inspection
                        .plannedRoster
                        .together(first.crew(), step.order(), first.start(), plannedEnd)
                        .covers(first.start(), plannedEnd)) {
            inspection.add(
                    step.label() + " may never be interrupted, but starts where its planned duration does not fit.");
        }
    }

    private void checkReplacedCrews(ScheduledActivity step) {
        double least = 0;
        double most = 0;
        for (Segment segment : step.planned) {
            int end = segment.end();
            if (end < step.entry.end()
                    && inspection
                            .roster
                            .together(segment.crew(), step.order(), end, end + 1)
                            .contains(end)) {
                inspection.add(
                        step.label() + " breaks off at " + inspection.at(end) + " while its whole crew is on duty.");
            }
            Optional<CrewPace.Range> pace = pace(step, segment.crew(), segment.start(), end);
            if (pace.isEmpty()) {
                return;
            }
            least += (end - segment.start()) * pace.get().low();
            most += (end - segment.start()) * pace.get().high();
        }
        checkAmount(step, least, most);
    }

    private Optional<CrewPace.Range> pace(ScheduledActivity step, Crew crew, int takenUp, int left) {
        CrewPace.Range pace = CrewPace.Range.FULL;
        for (Map.Entry<String, List<String>> need : crew.bySkill().entrySet()) {
            for (String name : need.getValue()) {
                Optional<CrewPace.Range> level = step.carriesOn(name)
                        ? Optional.of(levels.ofFact(name, need.getKey()))
                        : levels.of(
                                Objects.requireNonNull(inspection.roster.anyNumber(name)),
                                need.getKey(),
                                step,
                                takenUp,
                                left);
                if (level.isEmpty()) {
                    inspection.add(name + " is not qualified for '" + need.getKey() + "' on " + step.label() + " "
                            + inspection.during(takenUp, left) + ".");
                    return Optional.empty();
                }
                pace = pace.slower(level.get());
            }
        }
        return Optional.of(pace);
    }

    /** The work done lies between {@code least} and {@code most}; each segment may be out by a second. */
    private void checkAmount(ScheduledActivity step, double least, double most) {
        double allowance = step.entry.segments().size() + (step.past.isEmpty() ? 0 : 1) + 1e-6;
        int dueAtLeast = workDue(step, CrewPace.Range::high, -1);
        int dueAtMost = workDue(step, CrewPace.Range::low, 1);
        if (most + allowance < dueAtLeast || least - allowance > dueAtMost) {
            inspection.add(
                    step.label() + " gets " + Time.format(Math.round(most < dueAtLeast ? most : least)) + " of work"
                            + (step.progress == null ? "" : " from now on") + ", but needs "
                            + Time.format(workDue(step, CrewPace.Range::low, 0)) + ".");
        }
    }

    /** What is left to do, with each past segment's work taken at one end of its pace and rounded one way. */
    private int workDue(ScheduledActivity step, ToDoubleFunction<CrewPace.Range> end, int rounding) {
        if (step.progress == null) {
            return inspection.work(step);
        }
        if (step.progress.remaining() != Time.NONE) {
            return step.progress.remaining();
        }
        double left = inspection.work(step);
        for (Segment segment : step.past) {
            CrewPace.Range pace = CrewPace.Range.FULL;
            for (Map.Entry<String, List<String>> need : segment.crew().bySkill().entrySet()) {
                for (String name : need.getValue()) {
                    pace = pace.slower(levels.ofFact(name, need.getKey()));
                }
            }
            left -= (segment.end() - segment.start()) * end.applyAsDouble(pace) - rounding;
        }
        return (int) Math.max(1, Math.round(left));
    }
}
