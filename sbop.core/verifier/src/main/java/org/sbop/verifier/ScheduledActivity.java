package org.sbop.verifier;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Crew;
import org.sbop.api.model.Dates;
import org.sbop.api.model.Mode;
import org.sbop.api.model.Order;
import org.sbop.api.model.Progress;
import org.sbop.api.model.Segment;
import org.sbop.api.plan.Schedule;

/** A schedule's entry with its activity. Its mode exists, and its segments are in order. */
final class ScheduledActivity {
    final Inspection.Build build;
    final Activity activity;
    final Schedule.Entry entry;
    final Mode mode;
    final @Nullable Progress progress;
    /** The work that progress reports, which is a fact. */
    final List<Segment> past = new ArrayList<>();
    /** The work that the plan decided; neighbours with the same crew are joined. */
    final List<Segment> planned = new ArrayList<>();

    ScheduledActivity(
            Inspection.Build build, Activity activity, Schedule.Entry entry, @Nullable Progress progress, int now) {
        this.build = build;
        this.activity = activity;
        this.entry = entry;
        this.progress = progress;
        mode = activity.modes().get(entry.mode());
        int cut = progress == null ? Integer.MIN_VALUE : progress.done() ? Integer.MAX_VALUE : now;
        for (Segment segment : entry.segments()) {
            append(past, segment.start(), Math.min(segment.end(), cut), segment.crew());
            append(planned, Math.max(segment.start(), cut), segment.end(), segment.crew());
        }
    }

    /** Adds work to a list, joining it to the last segment if the same crew just carries on. */
    static void append(List<Segment> segments, int start, int end, Crew crew) {
        if (start >= end) {
            return;
        }
        int last = segments.size() - 1;
        if (last >= 0
                && segments.get(last).end() == start
                && same(segments.get(last).crew(), crew)) {
            segments.set(last, new Segment(segments.get(last).start(), end, crew));
        } else {
            segments.add(new Segment(start, end, crew));
        }
    }

    static boolean same(Crew a, Crew b) {
        return a.equals(b) || (includes(a, b) && includes(b, a));
    }

    static boolean includes(Crew whole, Crew part) {
        return part.bySkill().entrySet().stream()
                .allMatch(need -> new HashSet<>(whole.bySkill().getOrDefault(need.getKey(), List.of()))
                        .containsAll(need.getValue()));
    }

    Order order() {
        return build.order();
    }

    String label() {
        return build.label(activity.id());
    }

    Dates dates() {
        return build.item().activityDates().getOrDefault(activity.id(), Dates.OPEN);
    }

    boolean keepsCrew() {
        return activity.interrupt() != Activity.Interrupt.REPLACE;
    }

    /** When its one crew is taken for the planned work: now, if the whole of it is already on the activity. */
    int keptFrom(int now) {
        Segment first = planned.get(0);
        return progress != null && same(progress.crew(), first.crew()) ? now : first.start();
    }

    /** Whether the unit had the activity before now and must carry on with it. */
    boolean carriesOn(String unit) {
        return progress != null && keepsCrew() && progress.crew().units().contains(unit);
    }
}
