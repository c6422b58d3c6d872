package org.sbop.report;

import java.io.IOException;
import java.io.StringWriter;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.ZoneId;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sbop.analysis.CriticalChainExplainer;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Costs;
import org.sbop.api.model.Dates;
import org.sbop.api.model.Item;
import org.sbop.api.model.Mode;
import org.sbop.api.model.Network;
import org.sbop.api.model.Order;
import org.sbop.api.model.Product;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Shift;
import org.sbop.api.model.Span;
import org.sbop.api.model.TaskId;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Levels;
import org.sbop.api.plan.Outcome;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Workforce;
import org.sbop.api.result.Explainer;
import org.sbop.api.result.Move;
import org.sbop.api.result.Result;
import org.sbop.api.result.Risk;
import org.sbop.api.result.Search;
import org.sbop.costmodel.TotalCostModel;
import org.sbop.engine.Engine;
import org.sbop.runs.RunDesigner;

/** Small synthetic results, made by the real engine. */
final class Samples {
    static final int HOUR = Time.HOUR;
    static final String MARKUP = "</script><img src=x onerror=alert(1)><!--\u2028&amp;%s$1";
    static final Engine ENGINE = new Engine();
    static final Explainer EXPLAINER = new CriticalChainExplainer(ENGINE, ENGINE);

    private Samples() {}

    /**
     * Starts on Friday 26 March 2027 in Berlin, two days before the clocks go forward. A second fitter is hired and the
     * Saturday is worked, so order A ends on Saturday at 10:00, 20 h late. The other order is released on Monday.
     */
    static Result hall(String name) {
        Set<DayOfWeek> weekdays = EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);
        List<Shift> shifts = List.of(
                new Shift("day", weekdays, null, 6 * HOUR, 14 * HOUR, Shift.Kind.REGULAR, false),
                new Shift("day", weekdays, null, 14 * HOUR, 16 * HOUR, Shift.Kind.OVERTIME, false),
                new Shift("day", Set.of(DayOfWeek.SATURDAY), null, 6 * HOUR, 12 * HOUR, Shift.Kind.SPECIAL, true));
        List<Resource> resources = List.of(
                new Resource(
                        "fitters",
                        1,
                        "day",
                        Map.of("fitters", 1.0),
                        1,
                        1,
                        2,
                        0,
                        new Resource.Rates(40, 50, 60, 0, 0),
                        true,
                        false,
                        null),
                resource("bay", 1, true, false));
        Product gearbox = new Product(
                "gearbox",
                List.of(
                        activity("housing", 12, Map.of("fitters", 1)),
                        activity(name, 2, Map.of("fitters", 2), "housing")));
        List<Order> orders = List.of(
                order("A", gearbox, new Dates(0, 14 * HOUR, 240), List.of("bay")),
                order(name, gearbox, new Dates(71 * HOUR, 119 * HOUR, 240), List.of("bay")));
        Workforce workforce =
                new Workforce(Map.of("fitters", 2), Map.of("day", List.of(new Span(24 * HOUR, 48 * HOUR))), Map.of());
        return simulate(scenario(name, Scenario.Origin.HALL, shifts, resources, gearbox, orders), workforce);
    }

    /** The hall with everything that a result may also have. */
    static Result everything(String name) {
        Result hall = hall(name);
        List<Search.Cycle> cycles = List.of(
                new Search.Cycle(1, 10, Double.POSITIVE_INFINITY, Map.of("slack", Double.NaN)),
                new Search.Cycle(2, 20, 2400, Map.of("slack", -30.0, "utilization:" + name, 0.9)),
                new Search.Cycle(3, 30, 2000, Map.of("slack", -6.0, "utilization:" + name, 0.7)));
        return new Result(
                hall.scenario().replanned(2 * HOUR, List.of(), List.of()),
                hall.schedule(),
                hall.figures(),
                new Search(name, "cost", Long.MAX_VALUE, 2000, 1500, 30, 1.5, Search.Stop.TIME, cycles),
                new Risk(
                        200,
                        1,
                        1700,
                        1650,
                        1750,
                        List.of(
                                new Risk.OrderRisk("A", 0.02, 35 * HOUR, 35 * HOUR, 78 * HOUR),
                                new Risk.OrderRisk(name, 0.85, 106 * HOUR, 106 * HOUR, 126 * HOUR))),
                List.of(
                        new Move(new TaskId("A", "gearbox", name), 30 * HOUR, 32 * HOUR, false, true),
                        new Move(new TaskId("gone", "gearbox", "housing"), 6 * HOUR, Time.NONE, false, false)),
                List.of(name));
    }

    /** The hall after a search whose cycles ended with these levels. */
    static Result searched(Levels... levels) {
        List<Search.Cycle> cycles = IntStream.range(0, levels.length)
                .mapToObj(at -> new Search.Cycle(at + 1, at + 1, levels[at].value(1e9), Map.of(), levels[at]))
                .toList();
        Levels last = levels[levels.length - 1];
        return after(new Search("auto", "on-time-cost", 1, last.value(1e9), 1500, 3, 1.5, Search.Stop.TIME, cycles)
                .withLevels(last));
    }

    static Result after(Search search) {
        Result hall = hall("B");
        return new Result(hall.scenario(), hall.schedule(), hall.figures(), search, null, null, List.of());
    }

    /** Projects that each run a chain of 3-period jobs on a resource of their own, drawing on a shared budget. */
    static Result benchmark(int projects, int jobs) {
        Product project = new Product(
                "project",
                IntStream.rangeClosed(1, jobs)
                        .mapToObj(job -> activity(
                                "" + job,
                                3,
                                Map.of("R1", 2, "N1", 1),
                                job == 1 ? new String[0] : new String[] {"" + (job - 1)}))
                        .toList());
        List<Order> orders = IntStream.rangeClosed(1, projects)
                .mapToObj(id -> order("" + id, project, Dates.OPEN, List.of()))
                .toList();
        List<Resource> resources = List.of(resource("R1", 3, true, true), resource("N1", 20_000, false, false));
        return simulate(
                scenario("projects", Scenario.Origin.MULTI_PROJECT_BENCHMARK, List.of(), resources, project, orders),
                Workforce.UNCHANGED);
    }

    static String page(Result result) throws IOException {
        StringWriter out = new StringWriter();
        new HtmlReporter(ENGINE, new RunDesigner(ENGINE, null), EXPLAINER).write(result, out);
        return out.toString();
    }

    private static Result simulate(Scenario scenario, Workforce workforce) {
        Network network = new Network(scenario);
        Plan plan = new Plan(network);
        plan.setWorkforce(workforce);
        Outcome outcome = ENGINE.open(network).run(plan);
        return new Result(
                scenario,
                outcome.schedule(),
                new TotalCostModel().figures(network, outcome),
                null,
                null,
                null,
                List.of());
    }

    private static Scenario scenario(
            String name,
            Scenario.Origin origin,
            List<Shift> shifts,
            List<Resource> resources,
            Product product,
            List<Order> orders) {
        return new Scenario(
                name,
                Instant.parse("2027-03-25T23:00:00Z"),
                ZoneId.of("Europe/Berlin"),
                origin,
                Costs.NONE,
                shifts,
                List.of(),
                resources,
                List.of(),
                List.of(product),
                orders,
                List.of(),
                0,
                List.of(),
                List.of());
    }

    private static Resource resource(String id, int count, boolean renewable, boolean perOrder) {
        return new Resource(
                id,
                count,
                null,
                Map.of(id, 1.0),
                count,
                count,
                count,
                0,
                Resource.Rates.FREE,
                renewable,
                perOrder,
                null);
    }

    private static Activity activity(String id, int hours, Map<String, Integer> needs, String... after) {
        Map<String, Integer> lags = Stream.of(after).collect(Collectors.toMap(before -> before, before -> 0));
        return new Activity(
                id, lags, List.of(new Mode(hours * HOUR, needs)), Activity.Interrupt.WAIT, List.of(), null, null, "");
    }

    private static Order order(String id, Product product, Dates dates, List<String> holds) {
        return new Order(
                id,
                List.of(new Item(product.id(), product, Dates.OPEN, Map.of())),
                dates,
                0,
                holds,
                Map.of(),
                Time.NONE);
    }
}
