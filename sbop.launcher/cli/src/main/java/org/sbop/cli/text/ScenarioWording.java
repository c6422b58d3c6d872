package org.sbop.cli.text;

import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.sbop.api.model.Order;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Span;
import org.sbop.api.model.TaskId;
import org.sbop.api.model.Time;

/** A scenario's times and activities as its planner knows them: dates for a hall, periods for a benchmark. */
public final class ScenarioWording {
    private static final DateTimeFormatter MINUTES = DateTimeFormatter.ofPattern("EEE uuuu-MM-dd HH:mm", Locale.ROOT);

    private final Scenario scenario;
    private final Set<String> ordersOfSeveralItems;

    public ScenarioWording(Scenario scenario) {
        this.scenario = scenario;
        ordersOfSeveralItems = scenario.orders().stream()
                .filter(order -> order.items().size() > 1)
                .map(Order::id)
                .collect(Collectors.toSet());
    }

    boolean hall() {
        return scenario.origin() == Scenario.Origin.HALL;
    }

    String time(int time) {
        if (time == Time.NONE) {
            return "-";
        }
        return hall() ? MINUTES.format(scenario.dateTime(time)) : Text.number(periods(time));
    }

    String span(Span span) {
        return time(span.start()) + (span.end() >= Time.HORIZON ? " onwards" : " to " + time(span.end()));
    }

    String duration(int seconds) {
        return hall() ? Time.format(seconds) : Text.number(periods(seconds));
    }

    String task(TaskId task) {
        return task.order() + "/" + (ordersOfSeveralItems.contains(task.order()) ? task.item() + "/" : "")
                + task.activity();
    }

    /** A time as a result's JSON has it. */
    Object json(int time) {
        if (hall()) {
            return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(scenario.dateTime(time));
        }
        return time % Time.HOUR == 0 ? Integer.valueOf(time / Time.HOUR) : (Object) periods(time);
    }

    private static double periods(int seconds) {
        return (double) seconds / Time.HOUR;
    }
}
