package org.sbop.formats.result;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sbop.api.io.Cell;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Crew;
import org.sbop.api.model.Item;
import org.sbop.api.model.Order;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Schema;
import org.sbop.api.model.Segment;
import org.sbop.api.model.Span;
import org.sbop.api.model.TaskId;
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
import org.sbop.formats.schema.Column;
import org.sbop.formats.text.Cells;
import org.sbop.formats.text.Faults;
import org.sbop.formats.text.InvalidValue;
import org.sbop.formats.value.Lists;
import org.sbop.formats.value.TimeFormat;
import org.sbop.formats.value.ValueType;
import org.sbop.formats.value.Versions;

/** Reads a result as it stands. Whether it suits the scenario is for the verifier to say. */
public final class ResultReader {
    private final Map<String, Order> orders = new HashMap<>();

    private ResultReader(Scenario scenario) {
        scenario.orders().forEach(order -> orders.put(order.id(), order));
    }

    public static Result read(Scenario scenario, Cell root) {
        Faults faults = new Faults();
        ResultObject json = new ResultObject(resultFields(root, Schema.HALL), TimeFormat.of(scenario), faults);
        ResultReader reader = new ResultReader(scenario);
        Result result = reader.result(scenario, json)
                .withFront(json.objects("front").stream()
                        .map(point -> reader.point(scenario, point))
                        .toList());
        faults.throwIfAny();
        return FirstReleaseLevels.addTo(result);
    }

    private FrontPoint point(Scenario scenario, ResultObject json) {
        Map<String, Double> values = json.numbers("values");
        Map<String, Levels> levels = new LinkedHashMap<>();
        for (String objective : values.keySet()) {
            json.object("levels")
                    .flatMap(all -> all.object(objective))
                    .ifPresent(own -> levels.put(objective, levels(own)));
        }
        return new FrontPoint(values, result(scenario, json), levels);
    }

    private Result result(Scenario scenario, ResultObject json) {
        Schedule schedule = new Schedule(
                json.objects("activities").stream().map(this::entry).toList(),
                json.objects("holds").stream()
                        .map(hold -> new Schedule.Hold(
                                hold.text("order"), hold.text("unit"), new Span(hold.time("start"), hold.time("end"))))
                        .toList(),
                workforce(json.objects("changes")));
        return new Result(
                scenario,
                schedule,
                figures(json),
                json.object("search").map(ResultReader::search).orElse(null),
                json.object("risk").map(ResultReader::risk).orElse(null),
                json.has("moves")
                        ? json.objects("moves").stream().map(this::move).toList()
                        : null,
                json.texts("notes"),
                json.objects("advice").stream().map(ResultReader::advice).toList(),
                List.of());
    }

    private static Advice advice(ResultObject json) {
        return new Advice(
                json.text("text"),
                json.number("pay", 0),
                json.has("saving") ? Double.valueOf(json.number("saving", 0)) : null,
                json.texts("orders_on_time"));
    }

    static Cell.Fields resultFields(Cell root, String kind) {
        if (root instanceof Cell.Fields fields) {
            fields.fields().stream()
                    .filter(field -> field.name().equals(Versions.RESULT_KEY))
                    .forEach(field -> Versions.check(field, ResultDocument.VERSION));
            Set<String> keys = fields.fields().stream()
                    .filter(field -> !Cells.isBlank(field.value()))
                    .map(Cell.Field::name)
                    .collect(Collectors.toSet());
            if (keys.contains(Column.VERSION.name())) {
                throw new BadInputException(
                        root.place().toString(),
                        "This is a scenario, not a result: it has 'sbop'.",
                        "Give the JSON result of a run.");
            }
            if (keys.contains("activities") || keys.contains("design")) {
                requireKind(fields, kind);
                return fields;
            }
        }
        throw new BadInputException(
                root.place().toString(),
                "This is not a result: it has no 'activities'.",
                "Give the JSON result of a run.");
    }

    private static void requireKind(Cell.Fields fields, String kind) {
        String written = fields.fields().stream()
                .filter(field -> field.name().equals("kind") && field.value() instanceof Cell.Text)
                .map(field -> ValueType.single(field.value()))
                .findFirst()
                .orElse(Schema.HALL);
        if (!written.equals(kind)) {
            throw new BadInputException(
                    fields.place().toString(),
                    "This result is of the kind " + Faults.quote(written) + ", and the scenario of the kind '" + kind
                            + "'.",
                    "Name a result of this scenario.");
        }
    }

    private Schedule.Entry entry(ResultObject json) {
        int mode = json.optional("mode", ValueType.COUNT.parser(), 1);
        if (mode == 0) {
            json.reject("'0' in 'mode' is not a mode.", "Modes count from 1.");
        }
        List<Segment> segments = json.objects("segments").stream()
                .map(segment -> new Segment(
                        segment.time("start"),
                        segment.time("end"),
                        segment.optional("crew", ResultReader::crew, Crew.NOBODY)))
                .toList();
        return new Schedule.Entry(task(json), mode - 1, json.time("start"), json.time("end"), segments);
    }

    private static Crew crew(Cell cell) {
        if (!(cell instanceof Cell.Fields skills)) {
            throw new InvalidValue("does not list units by skill", "Write it like {\"fit\": [\"fitters#1\"]}.");
        }
        Map<String, List<String>> bySkill = new LinkedHashMap<>();
        skills.fields()
                .forEach(skill -> bySkill.computeIfAbsent(skill.name(), key -> new ArrayList<>())
                        .addAll(Lists.names(skill.value())));
        return new Crew(bySkill);
    }

    private TaskId task(ResultObject json) {
        String order = json.text("order");
        String activity = json.text("id");
        return new TaskId(
                order, json.has("item") ? json.text("item") : itemWith(orders.get(order), activity), activity);
    }

    /** The first item that has the activity, since an order may have gained items after the result was written. */
    private static String itemWith(@Nullable Order order, String activity) {
        if (order == null) {
            return "";
        }
        List<Item> items = order.items();
        return items.stream()
                .filter(item -> items.size() == 1
                        || item.product().activities().stream()
                                .anyMatch(step -> step.id().equals(activity)))
                .findFirst()
                .orElse(items.get(0))
                .id();
    }

    private Move move(ResultObject json) {
        return new Move(
                task(json),
                json.timeOrNone("from"),
                json.timeOrNone("to"),
                json.optional("mode_changed", ValueType.FLAG.parser(), false),
                json.optional("crew_changed", ValueType.FLAG.parser(), false));
    }

    private static Workforce workforce(List<ResultObject> changes) {
        Map<String, Integer> counts = new HashMap<>();
        Map<String, List<Span>> opened = new HashMap<>();
        Map<String, List<Span>> off = new HashMap<>();
        for (ResultObject change : changes) {
            if (change.has("resource")) {
                if (counts.put(change.text("resource"), change.count("count")) != null) {
                    change.reject(
                            "The count of " + Faults.quote(change.text("resource")) + " is changed twice.",
                            "Keep one change.");
                }
            } else if (change.has("calendar")) {
                opened.computeIfAbsent(change.text("calendar"), key -> new ArrayList<>())
                        .add(change.span("open"));
            } else if (change.has("unit")) {
                off.computeIfAbsent(change.text("unit"), key -> new ArrayList<>())
                        .add(change.span("off"));
            } else {
                change.reject(
                        "This change names nothing to change.", "Give it a 'resource', a 'calendar' or a 'unit'.");
            }
        }
        return new Workforce(counts, opened, off);
    }

    private static Cost cost(ResultObject json) {
        Cost terms = new Cost(
                json.number("labour", 0),
                json.number("idle", 0),
                json.number("lease", 0),
                json.number("admin", 0),
                json.number("overhead", 0),
                json.number("penalty", 0),
                json.number("bonus", 0));
        return new Cost(
                terms.labour(),
                terms.idle(),
                terms.lease(),
                terms.admin(),
                terms.overhead(),
                terms.penalty(),
                terms.bonus(),
                json.number("total", terms.total()));
    }

    private static Figures figures(ResultObject json) {
        return new Figures(
                json.numbers("kpis"),
                json.object("cost").map(ResultReader::cost).orElse(new Cost(0, 0, 0, 0, 0, 0, 0)),
                json.objects("orders").stream()
                        .map(order -> new Figures.OrderFigures(
                                order.text("id"),
                                order.time("end"),
                                order.timeOrNone("due"),
                                order.number("penalty", 0),
                                order.number("bonus", 0)))
                        .toList(),
                json.objects("utilization").stream()
                        .map(hours -> new Figures.Utilization(
                                hours.text("resource"),
                                hours.number("worked", 0),
                                hours.number("on_duty", 0),
                                hours.number("leased", 0)))
                        .toList());
    }

    static Search search(ResultObject json) {
        return new Search(
                json.text("strategy", ""),
                json.text("objective", ""),
                json.integer("seed"),
                json.number("value", Double.POSITIVE_INFINITY),
                json.number("bound", Double.NEGATIVE_INFINITY),
                json.integer("evaluations"),
                json.number("seconds", 0),
                json.required("stop", ValueType.choice(Search.Stop.class).parser(), Search.Stop.FINISHED),
                json.objects("cycles").stream()
                        .map(cycle -> new Search.Cycle(
                                cycle.count("number"),
                                cycle.integer("evaluations"),
                                cycle.number("value", Double.POSITIVE_INFINITY),
                                cycle.numbers("measures"),
                                levelsIn(cycle)))
                        .toList(),
                levelsIn(json),
                json.objects("contributions").stream()
                        .map(ResultReader::contribution)
                        .toList(),
                json.objects("turns").stream()
                        .map(turn -> new Search.Turn(
                                contribution(turn),
                                turn.text("situation", ""),
                                turn.integer("from"),
                                turn.integer("to")))
                        .toList());
    }

    private static Search.Contribution contribution(ResultObject json) {
        return new Search.Contribution(
                json.text("strategy"), json.count("improvements"), json.number("gain", 0), levelsIn(json));
    }

    private static @Nullable Levels levelsIn(ResultObject json) {
        return json.object("levels").map(ResultReader::levels).orElse(null);
    }

    private static Levels levels(ResultObject json) {
        return new Levels(json.number("hours_late", 0), json.number("objective", Double.NaN));
    }

    private static Risk risk(ResultObject json) {
        return new Risk(
                json.count("replications"),
                json.integer("seed"),
                json.number("mean_cost", Double.NaN),
                json.number("cost_low", Double.NEGATIVE_INFINITY),
                json.number("cost_high", Double.POSITIVE_INFINITY),
                json.objects("orders").stream()
                        .map(order -> new Risk.OrderRisk(
                                order.text("id"),
                                order.number("on_time", Double.NaN),
                                order.timeOrNone("mean_end"),
                                order.timeOrNone("p50"),
                                order.timeOrNone("p90")))
                        .toList());
    }
}
