package org.sbop.nowait.verifier;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.sbop.api.design.Data;
import org.sbop.api.design.Design;
import org.sbop.nowait.line.Line;

/** Checks a design against its line from the stored names and times alone. It uses nothing of the search. */
public final class DesignVerifier {
    private record Use(String who, long from, long to) {}

    private record Machine(int stage, int number) {}

    private final Line line;
    private final List<String> faults = new ArrayList<>();
    private final List<String> stageNames;
    private final Map<String, Line.Operation> operations = new HashMap<>();
    private final Map<Integer, Set<String>> assigned = new TreeMap<>();
    private final Map<Machine, List<Use>> machineUses = new LinkedHashMap<>();
    private final Map<Integer, List<Use>> bufferUses = new TreeMap<>();
    private long makespan;
    private long doubledPeriods;
    private long waiting;
    private long feeders;

    private DesignVerifier(Line line) {
        this.line = line;
        stageNames = line.stages.stream().map(Line.Stage::name).toList();
        line.operations.forEach(operation -> operations.put(operation.name(), operation));
    }

    public static List<String> check(Line line, Design design) {
        DesignVerifier verifier = new DesignVerifier(line);
        design.content().objects("stages").forEach(verifier::checkStage);
        verifier.checkFixedRoutes();
        List<Data> products = design.content().objects("products");
        verifier.checkProducts(products);
        verifier.machineUses.forEach(verifier::checkMachine);
        verifier.bufferUses.forEach(verifier::checkBuffer);
        verifier.checkKpis(design.kpis(), products.size());
        return verifier.faults;
    }

    private void checkStage(Data entry) {
        String name = entry.text("id");
        int stage = stageNames.indexOf(name);
        Set<String> here = new LinkedHashSet<>(entry.texts("operations"));
        if (stage < 0 || assigned.put(stage, here) != null) {
            faults.add("Stage '" + name + "' is not in the line, or is listed twice.");
            return;
        }
        Set<String> fed = new TreeSet<>();
        long space = 0;
        for (String each : here) {
            Line.Operation operation = operations.get(each);
            Long taken = operation == null ? null : operation.space().get(stage);
            if (operation == null || taken == null) {
                faults.add("Stage '" + name + "' is not able to do operation '" + each + "'.");
            } else if (operation.fed()) {
                fed.add(each);
                space += taken;
            }
        }
        if (!entry.texts("feeders").stream().sorted().toList().equals(List.copyOf(fed))) {
            faults.add("Stage '" + name + "' has the feeders " + entry.texts("feeders") + ", but its operations need "
                    + fed + ".");
        }
        if (space > line.stages.get(stage).room()) {
            faults.add("The feeders at stage '" + name + "' take " + Line.spaceText(space) + " of a working space of "
                    + Line.spaceText(line.stages.get(stage).room()) + ".");
        }
        feeders += fed.size();
    }

    private void checkFixedRoutes() {
        for (Line.Operation operation : line.operations) {
            long stages = assigned.values().stream()
                    .filter(here -> here.contains(operation.name()))
                    .count();
            if (line.fixedRoutes && stages != 1) {
                faults.add("Routes are fixed, but operation '" + operation.name() + "' is at " + stages + " stages.");
            }
        }
    }

    private void checkProducts(List<Data> products) {
        Set<String> ids = new HashSet<>();
        Map<String, List<Data>> byVariant = new LinkedHashMap<>();
        for (Data product : products) {
            if (!ids.add(product.text("id"))) {
                faults.add("Product '" + product.text("id") + "' is listed twice.");
            }
            byVariant
                    .computeIfAbsent(product.text("variant"), name -> new ArrayList<>())
                    .add(product);
        }
        for (Line.Variant variant : line.variants) {
            List<Data> built = Objects.requireNonNullElse(byVariant.remove(variant.name()), List.of());
            if (built.size() != variant.quantity()) {
                faults.add("Variant '" + variant.name() + "' is built " + built.size() + " times, not "
                        + variant.quantity() + ".");
            }
            built.forEach(product ->
                    checkProduct("Product '" + product.text("id") + "'", variant, product.objects("visits")));
        }
        byVariant.keySet().forEach(name -> faults.add("Variant '" + name + "' is not ordered."));
    }

    private void checkProduct(String who, Line.Variant variant, List<Data> visits) {
        Map<String, Integer> seconds = new LinkedHashMap<>();
        variant.steps()
                .forEach(step ->
                        seconds.put(line.operations.get(step.operation()).name(), step.seconds()));
        List<String> done = visits.stream()
                .flatMap(visit -> visit.texts("operations").stream())
                .toList();
        if (!done.equals(List.copyOf(seconds.keySet()))) {
            faults.add(who + " gets the operations " + done + ", but its sequence is " + seconds.keySet() + ".");
            return;
        }
        int previous = -1;
        long left = 0;
        for (Data visit : visits) {
            int stage = stageNames.indexOf(visit.text("stage"));
            if (stage <= previous) {
                faults.add(who + " goes to stage '" + visit.text("stage")
                        + "', which does not lie ahead of it in the line.");
                return;
            }
            Use use = new Use(who, visit.whole("start"), visit.whole("end"));
            checkVisit(
                    stage,
                    visit,
                    use,
                    visit.texts("operations").stream()
                            .mapToLong(name -> seconds.getOrDefault(name, 0))
                            .sum());
            long arrival = previous < 0 ? Math.max(0, use.from()) : left + line.transport[previous][stage];
            if (use.from() < arrival) {
                faults.add(who + " starts at stage '" + visit.text("stage") + "' at second " + use.from()
                        + ", but gets there only at " + arrival + ".");
            } else if (use.from() > arrival) {
                bufferUses.computeIfAbsent(stage, key -> new ArrayList<>()).add(new Use(who, arrival, use.from()));
                waiting += use.from() - arrival;
            }
            previous = stage;
            left = use.to();
        }
    }

    private void checkVisit(int stage, Data visit, Use use, long work) {
        String at = " at stage '" + stageNames.get(stage) + "'";
        if (work == 0 || use.to() - use.from() != work) {
            faults.add(use.who() + " stays " + (use.to() - use.from()) + " s" + at + ", where its operations take "
                    + work + " s.");
        }
        for (String operation : visit.texts("operations")) {
            if (!assigned.getOrDefault(stage, Set.of()).contains(operation)) {
                faults.add(use.who() + " gets operation '" + operation + "'" + at + ", to which it is not assigned.");
            }
        }
        int machine = visit.whole("machine");
        if (machine < 1 || machine > line.stages.get(stage).machines()) {
            faults.add(use.who() + " takes machine " + machine + at + ", which does not exist.");
        } else {
            machineUses
                    .computeIfAbsent(new Machine(stage, machine), key -> new ArrayList<>())
                    .add(use);
        }
        makespan = Math.max(makespan, use.to());
        doubledPeriods += use.to() * (use.to() + 1) - use.from() * (use.from() + 1);
    }

    private void checkMachine(Machine machine, List<Use> uses) {
        Line.Stage stage = line.stages.get(machine.stage());
        stage.stops()
                .get(machine.number() - 1)
                .forEach(stop -> uses.add(new Use("A downtime", stop.from(), stop.to())));
        uses.sort(Comparator.comparingLong(Use::from));
        for (int i = 1; i < uses.size(); i++) {
            Use earlier = uses.get(i - 1);
            if (uses.get(i).from() < earlier.to()) {
                faults.add("Machine " + machine.number() + " of stage '" + stage.name() + "' is taken twice at second "
                        + uses.get(i).from() + ". " + earlier.who() + " has it until " + earlier.to() + ".");
            }
        }
    }

    private void checkBuffer(int stage, List<Use> uses) {
        int places = line.stages.get(stage).buffer();
        PriorityQueue<Long> leaving = new PriorityQueue<>();
        uses.sort(Comparator.comparingLong(Use::from));
        for (Use use : uses) {
            while (!leaving.isEmpty() && leaving.element() <= use.from()) {
                leaving.remove();
            }
            leaving.add(use.to());
            if (leaving.size() > places) {
                faults.add(use.who() + " waits before stage '" + stageNames.get(stage) + "' from second " + use.from()
                        + (places == 0 ? ", where there is no buffer." : ", when the buffer is full."));
            }
        }
    }

    private void checkKpis(Map<String, Double> reported, long products) {
        Map<String, Long> actual = new TreeMap<>(Map.of(
                "makespan",
                makespan,
                "period_sum",
                doubledPeriods / 2,
                "products",
                products,
                "feeders",
                feeders,
                "waiting",
                waiting));
        actual.forEach((name, value) -> {
            Double given = reported.get(name);
            // A stored result keeps 13 digits.
            if (given == null || !(Math.abs(given - (double) value) <= 1e-12 * (double) value)) {
                faults.add("The KPI " + name + " is given as " + given + ", but is " + value + ".");
            }
        });
    }
}
