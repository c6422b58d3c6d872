package org.sbop.runs.request;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sbop.api.model.Absence;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Network;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Task;
import org.sbop.api.plan.Schedule;
import org.sbop.api.run.Request;
import org.sbop.runs.text.Words;

/** Names work that is only assumed to be under way, and whose crew has since become absent. No search can free it. */
final class StalledWork {
    private static final int MOST = 3;

    private StalledWork() {}

    static List<String> of(Request request, Network network) {
        Scenario scenario = network.scenario();
        List<String> sentences = new ArrayList<>();
        if (!request.scenario().progress().isEmpty()) {
            return sentences;
        }
        for (Schedule.Entry entry : request.previous().map(Schedule::entries).orElse(List.of())) {
            if (entry.start() < scenario.now() && entry.end() > scenario.now() && sentences.size() < MOST) {
                network.find(entry.task())
                        .filter(task -> task.activity().interrupt() != Activity.Interrupt.REPLACE)
                        .ifPresent(task -> absence(entry, scenario)
                                .ifPresent(absence -> sentences.add(sentence(task, entry, absence, scenario))));
            }
        }
        return sentences;
    }

    private static Optional<Absence> absence(Schedule.Entry entry, Scenario scenario) {
        return scenario.absences().stream()
                .filter(absence -> entry.segments().stream()
                        .anyMatch(segment -> absence.span().start() < segment.end()
                                && absence.span().end() > Math.max(segment.start(), scenario.now())
                                && segment.end() > scenario.now()
                                && segment.crew().units().stream()
                                        .anyMatch(unit ->
                                                unit.equals(absence.who()) || unit.startsWith(absence.who() + "#"))))
                .findFirst();
    }

    private static String sentence(Task task, Schedule.Entry entry, Absence absence, Scenario scenario) {
        return "By the previous result " + task + " is under way, so it waits with its whole crew while "
                + absence.who()
                + " is absent. If it has not begun, replan from " + Words.moment(scenario, entry.start())
                + ". If others can take it over, give it 'interrupt: replace'.";
    }
}
