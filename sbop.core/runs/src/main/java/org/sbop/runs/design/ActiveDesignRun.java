package org.sbop.runs.design;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.sbop.api.design.Data;
import org.sbop.api.design.Design;
import org.sbop.api.design.DesignProblem;
import org.sbop.api.design.DesignRequest;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.DesignRun;
import org.sbop.api.design.DesignScenario;
import org.sbop.api.design.Settings;
import org.sbop.runs.effort.Arrivals;
import org.sbop.runs.effort.Attained;
import org.sbop.runs.effort.Budget;
import org.sbop.runs.effort.SearchEffort;

/** One search for a design as its study sees it. */
public final class ActiveDesignRun extends SearchEffort implements DesignRun {
    private final DesignScenario scenario;
    private final DesignProblem.Aim aim;
    final Arrivals<Design> arrived = new Arrivals<>();
    private volatile @Nullable Design best;
    private List<Design> front = List.of();
    private @Nullable Design chosen;
    private Data findings = Data.EMPTY;

    public ActiveDesignRun(
            DesignRequest request,
            DesignProblem.Aim aim,
            String strategy,
            List<BiConsumer<String, Map<String, Object>>> listeners) {
        super(
                terms(request.settings(), aim, strategy),
                new Budget(request.settings().time(), request.settings().evaluations()),
                listeners);
        scenario = request.scenario();
        this.aim = aim;
    }

    private static Terms terms(Settings settings, DesignProblem.Aim aim, String strategy) {
        return new Terms(
                strategy,
                aim.name(),
                aim.maximized(),
                true,
                settings.target(),
                settings.seed(),
                settings.threads(),
                settings.parameters());
    }

    @Override
    public String strategy() {
        return terms.strategy();
    }

    @Override
    public DesignProblem.Aim aim() {
        return aim;
    }

    @Override
    public synchronized boolean offer(Design design) {
        double value = valueOf(design);
        if (closed()
                || attained().filter(known -> !better(value, known.value())).isPresent()) {
            return false;
        }
        best = design;
        improved(Map.of());
        return true;
    }

    @Override
    public Optional<Design> best() {
        return Optional.ofNullable(best);
    }

    @Override
    public Optional<Attained> attained() {
        return best().map(design -> new Attained(valueOf(design), null));
    }

    double valueOf(Design design) {
        Double value = design.kpis().get(aim.kpi());
        if (value == null || !Double.isFinite(value)) {
            throw new IllegalArgumentException("it offered a design whose '" + aim.kpi() + "' is " + value);
        }
        return value;
    }

    @Override
    public synchronized void offerFront(List<Design> designs, Design marked) {
        if (!designs.contains(marked)) {
            throw new IllegalArgumentException("it chose a design that is not on its front");
        }
        offer(marked);
        if (!closed()) {
            front = List.copyOf(designs);
            chosen = marked;
        }
    }

    synchronized List<Design> front() {
        return front;
    }

    @Override
    public List<Design> arrivals() {
        collectIfOver();
        return arrived.take();
    }

    /** Only a study knows which of its designs belong on a front. */
    void noteUnusedArrivals() {
        if (!front().isEmpty() && !arrived.take().isEmpty()) {
            note("The strategy did not take all designs of workers or of the earlier result into its front.");
        }
    }

    @Override
    public synchronized void finding(String name, Data value) {
        findings = findings.with(name, value);
    }

    /** What has been found until now, not yet verified. A better design than the front's chosen one outdates the front. */
    synchronized Optional<DesignResult> snapshot() {
        return best().map(leader -> {
            Design marked = chosen;
            return marked == null || better(valueOf(leader), valueOf(marked))
                    ? new DesignResult(scenario, leader, List.of(), findings, null, null, notes())
                    : new DesignResult(scenario, marked, front, findings, null, null, notes());
        });
    }
}
