package org.sbop.http.job;

import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Network;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.TaskId;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Schedule;
import org.sbop.api.result.Explainer;
import org.sbop.api.result.Explanation;
import org.sbop.api.result.Figures;
import org.sbop.api.result.Result;
import org.sbop.http.support.Json;
import org.sbop.http.support.Problem;

/** Why a hall's orders end when they do, as JSON. */
public record Explanations(Explainer explainer, Result result) {
    /** Without any, the late orders, or else the one that ends last. */
    public Map<String, Object> ofOrders(List<String> orders) {
        List<Explanation> all = explainer.explain(
                new Network(result.scenario()), result.schedule(), orders.isEmpty() ? notable() : orders);
        return Json.object(
                "sbop",
                1,
                "orders",
                all.stream()
                        .map(each -> Json.object(
                                "order",
                                each.order(),
                                "end",
                                time(each.end()),
                                "due",
                                each.due() == Time.NONE ? null : time(each.due()),
                                "chain",
                                each.chain().stream().map(this::link).toList()))
                        .toList());
    }

    public Map<String, Object> ofActivity(String order, Optional<String> item, String activity) {
        List<TaskId> found = result.schedule().entries().stream()
                .map(Schedule.Entry::task)
                .filter(task -> task.order().equals(order)
                        && task.activity().equals(activity)
                        && item.map(task.item()::equals).orElse(true))
                .toList();
        if (found.isEmpty()) {
            throw Problem.missing(
                    "activity", order + "/" + item.map(id -> id + "/").orElse("") + activity);
        } else if (found.size() > 1) {
            throw new BadInputException(
                    "item",
                    "Several items of " + order + " have the activity '" + activity + "'.",
                    "Name one, such as " + found.get(0).item() + ".");
        }
        return Json.object(
                "sbop",
                1,
                "activity",
                link(explainer
                        .explainActivities(new Network(result.scenario()), result.schedule(), found)
                        .get(0)));
    }

    private List<String> notable() {
        List<Figures.OrderFigures> orders = result.figures().orders();
        Stream<Figures.OrderFigures> chosen = orders.stream().anyMatch(Figures.OrderFigures::late)
                ? orders.stream().filter(Figures.OrderFigures::late)
                : orders.stream().max(Comparator.comparingInt(Figures.OrderFigures::end)).stream();
        return chosen.map(Figures.OrderFigures::order).toList();
    }

    private Map<String, Object> link(Explanation.Link link) {
        Map<String, Object> json = task(link.task());
        json.putAll(Json.object(
                "start",
                time(link.start()),
                "end",
                time(link.end()),
                "waits",
                link.waits().stream()
                        .map(wait -> Json.object(
                                "start",
                                time(wait.span().start()),
                                "end",
                                time(wait.span().end()),
                                "cause",
                                Json.key(wait.cause()),
                                "subject",
                                wait.subject(),
                                "blockers",
                                wait.blockers().stream().map(Explanations::task).toList(),
                                "text",
                                wait.text()))
                        .toList()));
        return json;
    }

    private static Map<String, Object> task(TaskId task) {
        return Json.object("order", task.order(), "item", task.item(), "id", task.activity());
    }

    private Object time(int seconds) {
        if (result.scenario().origin() == Scenario.Origin.HALL) {
            return result.scenario().dateTime(seconds).format(DateTimeFormatter.ISO_OFFSET_DATE_TIME);
        } else if (seconds % Time.HOUR == 0) {
            return seconds / Time.HOUR;
        }
        return seconds / (double) Time.HOUR;
    }
}
