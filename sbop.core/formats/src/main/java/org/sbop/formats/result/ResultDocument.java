package org.sbop.formats.result;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Order;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Span;
import org.sbop.api.model.TaskId;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Levels;
import org.sbop.api.plan.Schedule;
import org.sbop.api.plan.Workforce;
import org.sbop.api.result.Advice;
import org.sbop.api.result.Cost;
import org.sbop.api.result.Figures;
import org.sbop.api.result.FrontPoint;
import org.sbop.api.result.Move;
import org.sbop.api.result.Result;
import org.sbop.api.result.Risk;
import org.sbop.api.result.Search;
import org.sbop.formats.text.Words;
import org.sbop.formats.value.TimeFormat;
import org.sbop.formats.value.Versions;

/** A result as maps and lists. Long lists are made while they are written, so they need no memory. */
public final class ResultDocument {

    static final int VERSION = 1;

    /** A JSON object that leaves out what is absent. */
    private static final class Json {
        final Map<String, Object> members = new LinkedHashMap<>();

        Json with(String key, @Nullable Object value) {
            if (value != null) {
                members.put(key, value instanceof Json json ? json.members : value);
            }
            return this;
        }
    }

    private final TimeFormat timeline;
    private final Set<String> withSeveralItems;

    private ResultDocument(Scenario scenario) {
        timeline = TimeFormat.of(scenario);
        withSeveralItems = scenario.orders().stream()
                .filter(order -> order.items().size() > 1)
                .map(Order::id)
                .collect(Collectors.toSet());
    }

    public static Map<String, Object> of(Result result) {
        return new ResultDocument(result.scenario()).document(result).members;
    }

    static Map<String, Object> of(Search search) {
        return search(search).members;
    }

    private Json document(Result result) {
        Figures figures = result.figures();
        Schedule schedule = result.schedule();
        return new Json()
                .with(Versions.RESULT_KEY, VERSION)
                .with("scenario", result.scenario().name())
                .with(
                        "now",
                        result.scenario().now() > 0 ? time(result.scenario().now()) : null)
                .with("kpis", figures.kpis())
                .with("cost", cost(figures.cost()))
                .with("notes", result.notes())
                .with("advice", result.advice().isEmpty() ? null : rows(result.advice(), ResultDocument::advice))
                .with("changes", rows(changes(schedule.workforce()), change -> change))
                .with("orders", rows(figures.orders(), this::order))
                .with("utilization", rows(figures.utilization(), ResultDocument::utilization))
                .with("search", result.search() == null ? null : search(result.search()))
                .with("risk", result.risk() == null ? null : risk(result.risk()))
                .with("moves", result.moves() == null ? null : rows(result.moves(), this::move))
                .with("holds", rows(schedule.holds(), this::hold))
                .with("activities", rows(schedule.entries(), this::activity))
                .with("front", result.front().isEmpty() ? null : front(result.front()));
    }

    /** Each point is a whole result, so that whatever reads results can read a point. */
    private List<Object> front(List<FrontPoint> points) {
        return rows(IntStream.range(0, points.size()).boxed().toList(), index -> {
            Json json = new Json()
                    .with("point", index + 1)
                    .with("values", points.get(index).values())
                    .with("levels", levels(points.get(index).levels()));
            json.members.putAll(document(points.get(index).result()).members);
            return json;
        });
    }

    private static Json advice(Advice advice) {
        return new Json()
                .with("text", advice.text())
                .with("pay", advice.pay())
                .with("saving", advice.saving())
                .with("orders_on_time", advice.ordersOnTime());
    }

    private static Json cost(Cost cost) {
        return new Json()
                .with("labour", cost.labour())
                .with("idle", cost.idle())
                .with("lease", cost.lease())
                .with("admin", cost.admin())
                .with("overhead", cost.overhead())
                .with("penalty", cost.penalty())
                .with("bonus", cost.bonus())
                .with("total", cost.total());
    }

    private List<Json> changes(Workforce workforce) {
        List<Json> changes = new ArrayList<>();
        workforce
                .counts()
                .forEach((id, count) ->
                        changes.add(new Json().with("resource", id).with("count", count)));
        workforce
                .opened()
                .forEach((id, spans) -> spans.forEach(
                        span -> changes.add(new Json().with("calendar", id).with("open", span(span)))));
        workforce
                .off()
                .forEach((id, spans) -> spans.forEach(
                        span -> changes.add(new Json().with("unit", id).with("off", span(span)))));
        return changes;
    }

    private Json order(Figures.OrderFigures order) {
        return new Json()
                .with("id", order.order())
                .with("end", time(order.end()))
                .with("due", time(order.due()))
                .with("tardiness", order.late() ? ((double) order.end() - order.due()) / Time.HOUR : 0.0)
                .with("penalty", order.penalty())
                .with("bonus", order.bonus());
    }

    private static Json utilization(Figures.Utilization hours) {
        return new Json()
                .with("resource", hours.resource())
                .with("worked", hours.worked())
                .with("on_duty", hours.onDuty())
                .with("leased", hours.leased())
                .with("share", hours.share());
    }

    private static Json search(Search search) {
        boolean shared = !search.contributions().isEmpty();
        return new Json()
                .with("strategy", search.strategy())
                .with("objective", search.objective())
                .with("seed", search.seed())
                .with("value", search.value())
                .with("levels", levels(search.levels()))
                .with("bound", Double.isFinite(search.bound()) ? search.bound() : null)
                .with("gap", Double.isFinite(search.gap()) ? search.gap() : null)
                .with("evaluations", search.evaluations())
                .with("seconds", search.seconds())
                .with("stop", Words.of(search.stop()))
                .with("contributions", shared ? rows(search.contributions(), ResultDocument::contribution) : null)
                .with("turns", shared ? rows(search.turns(), ResultDocument::turn) : null)
                .with(
                        "cycles",
                        rows(
                                search.cycles(),
                                cycle -> new Json()
                                        .with("number", cycle.number())
                                        .with("evaluations", cycle.evaluations())
                                        .with("value", cycle.value())
                                        .with("levels", levels(cycle.levels()))
                                        .with("measures", cycle.measures())));
    }

    private static Json contribution(Search.Contribution contribution) {
        return withGains(new Json().with("strategy", contribution.strategy()), contribution);
    }

    private static Json turn(Search.Turn turn) {
        Json json = new Json()
                .with("strategy", turn.contribution().strategy())
                .with("situation", turn.situation())
                .with("from", turn.from())
                .with("to", turn.to());
        return withGains(json, turn.contribution());
    }

    private static Json withGains(Json json, Search.Contribution contribution) {
        return json.with("improvements", contribution.improvements())
                .with("gain", contribution.gain())
                .with("levels", levels(contribution.levels()));
    }

    private static @Nullable Json levels(@Nullable Levels levels) {
        return levels == null
                ? null
                : new Json().with("hours_late", levels.hoursLate()).with("objective", levels.objective());
    }

    private static @Nullable Json levels(Map<String, Levels> byObjective) {
        Json json = new Json();
        byObjective.forEach((objective, levels) -> json.with(objective, levels(levels)));
        return byObjective.isEmpty() ? null : json;
    }

    private Json risk(Risk risk) {
        return new Json()
                .with("replications", risk.replications())
                .with("seed", risk.seed())
                .with("mean_cost", risk.meanCost())
                .with("cost_low", risk.costLow())
                .with("cost_high", risk.costHigh())
                .with(
                        "orders",
                        rows(
                                risk.orders(),
                                order -> new Json()
                                        .with("id", order.order())
                                        .with("on_time", order.onTime())
                                        .with("mean_end", time((int) Math.rint(order.meanEnd())))
                                        .with("p50", time(order.p50()))
                                        .with("p90", time(order.p90()))));
    }

    private Json move(Move move) {
        return task(move.task())
                .with("from", time(move.from()))
                .with("to", time(move.to()))
                .with("mode_changed", move.modeChanged())
                .with("crew_changed", move.crewChanged());
    }

    private Json hold(Schedule.Hold hold) {
        return new Json()
                .with("order", hold.order())
                .with("unit", hold.unit())
                .with("start", time(hold.span().start()))
                .with("end", time(hold.span().end()));
    }

    private Json activity(Schedule.Entry entry) {
        return task(entry.task())
                .with("mode", entry.mode() + 1)
                .with("start", time(entry.start()))
                .with("end", time(entry.end()))
                .with(
                        "segments",
                        rows(
                                entry.segments(),
                                segment -> new Json()
                                        .with("start", time(segment.start()))
                                        .with("end", time(segment.end()))
                                        .with("crew", segment.crew().bySkill())));
    }

    private Json task(TaskId task) {
        return new Json()
                .with("order", task.order())
                .with("item", withSeveralItems.contains(task.order()) ? task.item() : null)
                .with("id", task.activity());
    }

    private List<Object> span(Span span) {
        return List.of(timeline.format(span.start()), timeline.format(span.end()));
    }

    private @Nullable Object time(int time) {
        return time == Time.NONE ? null : timeline.format(time);
    }

    private static <T> List<Object> rows(List<T> values, Function<T, Json> row) {
        return new AbstractList<>() {
            @Override
            public Object get(int index) {
                return row.apply(values.get(index)).members;
            }

            @Override
            public int size() {
                return values.size();
            }
        };
    }
}
