package org.sbop.analysis.explain;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Task;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Schedule.Entry;
import org.sbop.api.result.Explanation.Wait;
import org.sbop.api.result.WaitCause;

/** Puts waits in a planner's words. */
final class WaitWording implements WaitCause.Wording {
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("EEE yyyy-MM-dd HH:mm", Locale.ENGLISH);
    private static final int MOST_NAMES = 3;

    private final Scenario scenario;

    WaitWording(Scenario scenario) {
        this.scenario = scenario;
    }

    Wait describe(DelayGroup group, Task task, Entry entry) {
        List<String> subjects = group.subjects();
        List<Task> blockers = group.blockers();
        String who = list(subjects);
        boolean pause = group.span().start() >= entry.start();
        String subject = subjects.isEmpty() ? "" : subjects.get(0);
        String text = group.constraint != null
                ? group.constraint.describe(new WaitCause.Hindrance(group.span().end(), subject, blockers, null), this)
                : describe(group, task, who, blockers, pause);
        return new Wait(
                group.span(),
                group.cause,
                subject,
                blockers.stream().map(Task::id).toList(),
                text);
    }

    private String describe(DelayGroup group, Task task, String who, List<Task> blockers, boolean pause) {
        return switch (group.cause) {
            case PREDECESSOR -> "its predecessor " + blockers.get(0) + " had not ended";
            case RELEASE -> "not released until " + time(task.release());
            case NOW ->
                pause ? "no work was recorded" : "nothing new starts before the time now, " + time(scenario.now());
            case RESOURCE -> busy(group, who, blockers, pause);
            case SHIFT ->
                group.seconds(Reason.SHIFT_TOO_SHORT) > 0
                        ? "it must run in one piece, and no free crew was on duty for long enough (" + who + ")"
                        : (pause && task.activity().interrupt() != Activity.Interrupt.REPLACE
                                        ? "its crew was off shift ("
                                        : "no crew was on shift (")
                                + who + ")";
            case ABSENCE -> "time off for " + who + asides(group);
            case QUALIFICATION -> "too few units were qualified for " + who;
            default -> unforced(group, who, blockers, pause);
        };
    }

    private String busy(DelayGroup group, String skills, List<Task> blockers, boolean pause) {
        return (pause ? "no replacement for " : "too few units for ") + skills + ", busy with " + names(blockers)
                + asides(group);
    }

    private String asides(DelayGroup group) {
        List<String> asides = new ArrayList<>();
        int offShift = group.seconds(Reason.OFF_SHIFT);
        int tooShort = group.seconds(Reason.BOOKED_SOON) + group.seconds(Reason.SHIFT_TOO_SHORT);
        if (offShift > 0) {
            asides.add(duration(offShift) + " of this off shift");
        }
        if (tooShort > 0) {
            asides.add(duration(tooShort) + " in gaps too short for it");
        }
        return asides.isEmpty() ? "" : " (" + String.join("; ", asides) + ")";
    }

    private String unforced(DelayGroup group, String resources, List<Task> blockers, boolean pause) {
        String could = "it could have " + (pause ? "gone on" : "started") + " at "
                + time(group.span().start());
        if (resources.isEmpty()) {
            return "nothing forced this: " + could + ", but the plan waits, or keeps units or stock for other work";
        }
        return could + " with other units, but the plan waits for " + resources
                + (blockers.isEmpty() ? "" : ", busy with " + names(blockers));
    }

    @Override
    public String names(List<?> names) {
        int hidden = names.size() - MOST_NAMES;
        return hidden <= 1 ? list(names) : hidden + " others and then " + list(names.subList(hidden, names.size()));
    }

    private static String list(List<?> names) {
        String allButLast = names.stream()
                .limit(Math.max(0, names.size() - 1))
                .map(String::valueOf)
                .collect(Collectors.joining(", "));
        return names.isEmpty() ? "" : allButLast + (names.size() > 1 ? " and " : "") + names.get(names.size() - 1);
    }

    @Override
    public String time(int time) {
        return scenario.origin() == Scenario.Origin.HALL
                ? CLOCK.format(scenario.dateTime(time))
                : "period " + time / Time.HOUR;
    }

    private String duration(int seconds) {
        if (scenario.origin() == Scenario.Origin.HALL) {
            return Time.format(seconds);
        }
        return seconds / Time.HOUR + (seconds == Time.HOUR ? " period" : " periods");
    }
}
