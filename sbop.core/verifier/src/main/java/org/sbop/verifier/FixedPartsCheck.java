package org.sbop.verifier;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sbop.api.model.Pin;
import org.sbop.api.model.Progress;
import org.sbop.api.model.Segment;
import org.sbop.api.model.Span;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Schedule;

/** Pins are obeyed, and progress is kept as it was reported. */
final class FixedPartsCheck {
    private final Inspection inspection;

    FixedPartsCheck(Inspection inspection) {
        this.inspection = inspection;
    }

    void check() {
        for (ScheduledActivity step : inspection.steps) {
            Pin pin = inspection.pins.get(step.entry.task());
            if (step.progress != null) {
                checkProgress(step, step.progress);
            } else if (pin != null) {
                checkPin(step, pin);
            }
        }
    }

    private void checkPin(ScheduledActivity step, Pin pin) {
        int start = step.entry.start();
        if (pin.start() != Time.NONE && (inspection.byChance ? start < pin.start() : start != pin.start())) {
            inspection.add(step.label() + " starts at " + inspection.at(start) + ", but is pinned to "
                    + inspection.at(pin.start()) + ".");
        }
        if (pin.mode() >= 0 && pin.mode() != step.entry.mode()) {
            inspection.add(step.label() + " runs in mode " + (step.entry.mode() + 1) + ", but is pinned to mode "
                    + (pin.mode() + 1) + ".");
        }
        if (!step.planned.stream().allMatch(segment -> ScheduledActivity.includes(segment.crew(), pin.crew()))) {
            inspection.add(step.label() + " works without its pinned crew, "
                    + String.join(", ", pin.crew().units()) + ".");
        }
    }

    private void checkProgress(ScheduledActivity step, Progress progress) {
        Schedule.Entry entry = step.entry;
        if (entry.start() != progress.start()) {
            inspection.add(step.label() + " starts at " + inspection.at(entry.start()) + ", but really began at "
                    + inspection.at(progress.start()) + ".");
        }
        if (entry.mode() != progress.mode()) {
            inspection.add(step.label() + " runs in mode " + (entry.mode() + 1) + ", but really began in mode "
                    + (progress.mode() + 1) + ".");
        }
        if (progress.done() && entry.end() != progress.end()) {
            inspection.add(step.label() + " ends at " + inspection.at(entry.end()) + ", but really ended at "
                    + inspection.at(progress.end()) + ".");
        }
        if (!progress.done() && entry.end() < inspection.scenario.now()) {
            inspection.add(step.label() + " ends at " + inspection.at(entry.end()) + ", but is still under way.");
        }
        if (step.mode.duration() > 0
                && !inspection.counted(step)
                && !sameWork(step.past, reportedWork(step, progress))) {
            inspection.add(step.label() + " does not keep the past work that its progress reports.");
        }
        if (step.keepsCrew()
                && !step.planned.stream()
                        .allMatch(segment -> ScheduledActivity.includes(segment.crew(), progress.crew()))) {
            inspection.add(step.label() + " does not carry on with its crew, "
                    + String.join(", ", progress.crew().units()) + ".");
        }
    }

    private List<Segment> reportedWork(ScheduledActivity step, Progress progress) {
        int until = progress.done() ? progress.end() : inspection.scenario.now();
        List<Segment> work = new ArrayList<>();
        progress.worked()
                .forEach(segment -> ScheduledActivity.append(
                        work, segment.start(), Math.min(until, segment.end()), segment.crew()));
        if (progress.worked().isEmpty()) {
            SpanSet onDuty = SpanSet.of(Math.max(0, progress.start()), until);
            for (String name : progress.crew().units()) {
                Unit unit = inspection.roster.find(name, step.order());
                onDuty = unit == null ? onDuty : onDuty.and(unit.duty());
            }
            for (Span span : onDuty.list()) {
                work.add(new Segment(span.start(), span.end(), progress.crew()));
            }
        }
        return work;
    }

    private static boolean sameWork(List<Segment> listed, List<Segment> reported) {
        return listed.size() == reported.size()
                && IntStream.range(0, listed.size())
                        .allMatch(i -> listed.get(i).start() == reported.get(i).start()
                                && listed.get(i).end() == reported.get(i).end()
                                && ScheduledActivity.same(
                                        listed.get(i).crew(), reported.get(i).crew()));
    }
}
