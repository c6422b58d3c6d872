package org.sbop.nowait.search;

import java.util.function.Supplier;
import org.sbop.api.design.DesignRun;
import org.sbop.nowait.line.Criterion;
import org.sbop.nowait.line.Designs;
import org.sbop.nowait.line.Line;
import org.sbop.nowait.line.Timetable;

/** The best timetable of a run and its bound. A large design takes long to write, so it is offered now and then. */
public final class Incumbent {
    /** How many visits to stages the offers along a whole run may hold. */
    private static final double VISITS_PER_RUN = 50_000;

    public final Criterion criterion;
    private final Line line;
    private final DesignRun run;
    private Timetable best;
    private long value;
    private long bound;
    private boolean offered;
    private double offeredAt;

    public Incumbent(Line line, DesignRun run, Timetable first) {
        this.line = line;
        this.run = run;
        criterion = Criterion.of(run.aim());
        best = first;
        value = criterion.of(first);
        offer();
    }

    public Timetable best() {
        return best;
    }

    public long value() {
        return value;
    }

    /** Whether there is no reason to search on. */
    public boolean done() {
        return value <= bound || run.over();
    }

    /** Makes and keeps the timetable if its value is the best so far. */
    public void consider(long itsValue, Supplier<Timetable> table) {
        adoptFromOtherMachines();
        if (itsValue < value) {
            best = table.get();
            value = itsValue;
            offered = false;
        }
        if (run.progress() >= offeredAt + line.products.length * line.stages.size() / VISITS_PER_RUN) {
            offer();
        }
    }

    private void adoptFromOtherMachines() {
        run.best().ifPresent(design -> {
            if (design.kpis().getOrDefault(run.aim().kpi(), Double.NaN) < (double) value) {
                best = Designs.timetable(line, design);
                value = criterion.of(best);
                offered = true;
            }
        });
    }

    public void bound(long proven) {
        if (proven > bound) {
            bound = proven;
            offer();
            run.bound((double) proven);
        }
    }

    /** Gives the run the best timetable, unless it has it. */
    public void offer() {
        if (!offered) {
            run.offer(Designs.of(line, best));
            offered = true;
            offeredAt = run.progress();
        }
    }
}
