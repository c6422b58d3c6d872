package org.sbop.cli.session;

import java.util.Locale;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.osgi.service.event.Event;
import org.osgi.service.event.EventHandler;
import org.sbop.api.plan.Levels;
import org.sbop.api.run.Score;
import org.sbop.api.run.Topics;
import org.sbop.cli.text.Text;
import org.sbop.cli.text.ValueText;

/** A run's best value so far: redrawn in place on a terminal, and printed ever more rarely elsewhere. */
public final class ProgressLine implements EventHandler {
    private static final double LONGEST_SILENCE = 60;

    private final Console console;
    private final Queue<Event> events = new ConcurrentLinkedQueue<>();
    private String objective = "value";
    private @Nullable Score best;
    private boolean maximized;
    private double progress;
    private long evaluations;
    private double nextLineAt;

    public ProgressLine(Console console) {
        this.console = console;
    }

    @Override
    public void handleEvent(Event event) {
        events.add(event);
    }

    void show(String runId, double seconds) {
        for (Event event = events.poll(); event != null; event = events.poll()) {
            if (runId.equals(event.getProperty(Topics.RUN_ID))) {
                read(event);
            }
        }

        if (console.terminal() || seconds >= (best != null ? nextLineAt : Math.max(nextLineAt, 2))) {
            nextLineAt = seconds + Math.min(LONGEST_SILENCE, Math.max(1, seconds));
            console.status(String.format(
                    Locale.ROOT,
                    "%4s %5.1f s  %s  %s",
                    Text.percent(progress),
                    seconds,
                    best == null
                            ? "no workable plan yet"
                            : "best " + ValueText.best(objective, best.value(), best.levels()),
                    Text.count(evaluations, "evaluation", "evaluations")));
        }
    }

    /** Events from different threads may overtake each other, so no figure is allowed to go back. */
    private void read(Event event) {
        if (event.getProperty(Topics.OBJECTIVE) instanceof String name) {
            objective = name;
            maximized = Boolean.TRUE.equals(event.getProperty(Topics.MAXIMIZED));
        }
        if (event.getProperty(Topics.VALUE) instanceof Double value) {
            Score told =
                    new Score(0, value, 0, event.getProperty(Topics.LEVELS) instanceof Levels levels ? levels : null);
            if (best == null || (maximized ? best.beats(told) : told.beats(best))) {
                best = told;
            }
        }
        if (event.getProperty(Topics.PROGRESS) instanceof Double share) {
            progress = Math.max(progress, share);
        }
        if (event.getProperty(Topics.EVALUATIONS) instanceof Long count) {
            evaluations = Math.max(evaluations, count);
        }
    }
}
