package org.sbop.robotic.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.sbop.robotic.balancing.ModelBalance;
import org.sbop.robotic.balancing.TaskGraph;
import org.sbop.robotic.line.Layout;
import org.sbop.robotic.line.Line;
import org.sbop.robotic.line.PartModel;
import org.sbop.robotic.search.Annealing;
import org.sbop.robotic.search.Incumbent;
import org.sbop.robotic.support.StepBudget;
import org.sbop.robotic.support.Words;
import org.sbop.robotic.tools.Pricing;

/**
 * Finds the best design and proves it, in rounds of doubling effort. Balancing each model alone gives good designs and
 * bounds, annealing improves the designs, and branch and bound over the cycle times closes the gap.
 */
public final class ExactSearch {
    private static final long FIRST_STEPS = 400_000;
    private static final int LAST_DOUBLING = 12;

    public final CheapestLine cheapest;

    private final Incumbent incumbent;
    private final Line line;
    private final StepBudget budget;
    private final CycleBoxes boxes;
    private final SplittableRandom random;
    private final List<List<TaskGraph>> graphs;
    private final List<Integer> stationCounts = new ArrayList<>();
    private final Map<Integer, List<ModelBalance>> balances = new HashMap<>();

    /** Whether balancing the models one by one is all there is to do. */
    private final boolean classic;

    private int rounds;

    public ExactSearch(Incumbent incumbent, StepBudget budget) {
        this.incumbent = incumbent;
        this.budget = budget;
        line = incumbent.line;
        cheapest = new CheapestLine(incumbent, budget);
        boxes = new CycleBoxes(incumbent, cheapest, budget);
        random = new SplittableRandom(budget.seed());
        graphs = line.models().stream()
                .map(model -> List.of(new TaskGraph(model, false), new TaskGraph(model, true)))
                .toList();
        classic = !line.wears() && line.uniform();
        // A station that stays empty does no harm, unless it costs something or takes long to pass.
        long handling = line.leastHandling();
        boolean allCounts = incumbent.target.countsCost()
                || line.stations().stream().anyMatch(station -> station.handling() != handling);
        int most = Math.min(
                incumbent.limit,
                line.models().stream().mapToInt(PartModel::size).sum());
        for (int count = allCounts ? 1 : most; count <= most; count++) {
            stationCounts.add(count);
            boxes.add(count, lowerCycles(count));
        }
    }

    public boolean proven() {
        return boxes.proven();
    }

    /** No design has a higher value. Branches are cut off at the best design, so this is never below its value. */
    public double bound() {
        return boxes.bound();
    }

    /** What the balances and the least costs allow. It owes nothing to the best design, which can thus refute it. */
    public double relaxedBound() {
        return stationCounts.stream()
                .mapToDouble(count -> incumbent.target.gain(line, lowerCycles(count))
                        - cheapest.bound.ofLine(count, incumbent.longest))
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }

    public void round() {
        long steps = FIRST_STEPS << Math.min(rounds++, LAST_DOUBLING);
        for (int count : boxes.counts()) {
            if (!budget.over() && boxes.counts().contains(count)) {
                balance(count, classic ? 0 : steps / 4);
            }
        }
        if (!classic && !proven()) {
            boxes.work(steps);
        }
        if (!classic && !proven()) {
            List<Integer> counts = boxes.counts();
            Optional<Layout> best = incumbent.best().map(Pricing.Priced::layout);
            anneal(best.orElseGet(() -> suggestion(counts.get(0))), steps / 2);
            anneal(suggestion(counts.get(random.nextInt(Math.min(3, counts.size())))), steps / 2);
        }
    }

    /** Why there is no design, once that is proven. */
    public String cause() {
        for (int h = 0; h < line.models().size(); h++) {
            int model = h;
            if ((!line.wears() && line.models().size() == 1)
                    || balances(incumbent.limit).get(h).lower() > incumbent.longest[h]
                    || IntStream.rangeClosed(1, incumbent.limit)
                            .allMatch(count -> cheapest.cannotFit(model, incumbent.longest[model], count))) {
                return "the operations of model '%s' do not fit on %s within its longest cycle of %d s, in their order and at the stations that may do them. Allow more stations or a longer cycle."
                        .formatted(line.model(h).id(), Words.count(incumbent.limit, "station"), incumbent.longest[h]);
            }
        }
        if (!line.wears()) {
            return "each model fits, but no choice of %s suits them all. Allow more stations."
                    .formatted(Words.count(incumbent.limit, "station"));
        }
        return line.slots().isEmpty()
                ? "however the operations are spread, a tool cannot last between two breaks. Allow more stations or longer cycles, or use tools with a longer life."
                : "however the operations are spread, a tool cannot last until a break has time to change it. Allow more time for changes or longer cycles, or use tools with a longer life.";
    }

    private List<ModelBalance> balances(int count) {
        return balances.computeIfAbsent(
                count,
                key -> IntStream.range(0, graphs.size())
                        .mapToObj(h -> new ModelBalance(
                                line,
                                graphs.get(h),
                                count,
                                incumbent.target.shortestUseful(line.model(h)),
                                budget.seed() + 1009L * count + h))
                        .toList());
    }

    private int[] lowerCycles(int count) {
        return balances(count).stream().mapToInt(ModelBalance::lower).toArray();
    }

    /** Improves the balances once, and again while they have used fewer steps than these. */
    private void balance(int count, long steps) {
        long end = budget.spent() + steps;
        do {
            balances(count).forEach(balance -> balance.improve(budget));
        } while (budget.spent() < end
                && !budget.over()
                && balances(count).stream().anyMatch(balance -> balance.lower() < balance.upper()));
        Layout layout = suggestion(count);
        if (layout.used().length <= incumbent.limit) {
            incumbent.consider(layout);
        }
        boxes.raise(count, lowerCycles(count));
    }

    /** The balances on the cheapest stations, with each operation moved as little as its own stations demand. */
    private Layout suggestion(int count) {
        int[] built = IntStream.range(0, line.stations().size())
                .boxed()
                .sorted(Comparator.comparingDouble(j -> line.station(j).cost()))
                .limit(count)
                .mapToInt(j -> j)
                .sorted()
                .toArray();
        int[][] stations = new int[graphs.size()][];
        for (int h = 0; h < stations.length; h++) {
            int[] wanted = Arrays.stream(balances(count).get(h).assignment())
                    .map(position -> built[position])
                    .toArray();
            stations[h] = allowed(line.model(h), wanted);
        }
        return new Layout(
                stations, balances(count).stream().mapToInt(ModelBalance::upper).toArray());
    }

    private int[] allowed(PartModel model, int[] wanted) {
        int[] order = model.order();
        int[] latest = new int[order.length];
        Arrays.fill(latest, line.stations().size() - 1);
        for (int k = order.length - 1; k >= 0; k--) {
            int task = order[k];
            latest[task] = model.operation(task).stations().previousSetBit(latest[task]);
            model.operation(task).after().forEach(other -> latest[other] = Math.min(latest[other], latest[task]));
        }
        for (int task : order) {
            for (int other : model.operation(task).after()) {
                wanted[task] = Math.max(wanted[task], wanted[other]);
            }
            wanted[task] = model.operation(task).stations().nextSetBit(Math.min(wanted[task], latest[task]));
        }
        return wanted;
    }

    private void anneal(Layout start, long steps) {
        budget.within(steps, allowed -> new Annealing(incumbent, start, random.split()).run(steps, allowed));
    }
}
