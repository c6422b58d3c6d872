package org.sbop.engine.crew;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Time;
import org.sbop.api.plan.CrewPolicy;
import org.sbop.engine.calendar.Epochs;
import org.sbop.engine.calendar.Timeline;
import org.sbop.engine.calendar.UnitLayout;
import org.sbop.engine.support.Bits;

/**
 * Finds a crew that can take up a piece of work at a given time, whenever there is one. When the work ends depends on the
 * crew, through its pace and its shifts, and who is free depends on when it ends. So the preferred crew is tried first, and
 * if that fails every pace and every way of pausing.
 */
final class CrewSearch {
    private static final int ENDS_HERE = -1;
    private static final int FAILS = -2;

    final CrewMatcher crew = new CrewMatcher();

    private final Timeline timeline;
    private final Epochs epochs;
    private final CrewWalk walk;
    private final @Nullable LiveRanking live;
    private final long[] alive;
    private final long[] onDuty;
    private final long[] internal;
    private final long[] subcontractors;

    /** Whether units are mostly free ahead, so that the preferred crew is worth a try before anything else. */
    private final boolean freeAhead;

    CrewSearch(UnitLayout layout, Timeline timeline, @Nullable LiveRanking live, boolean freeAhead) {
        this.timeline = timeline;
        this.live = live;
        this.freeAhead = freeAhead;
        epochs = timeline.epochs;
        walk = new CrewWalk(timeline);
        alive = new long[layout.unitWords];
        onDuty = new long[layout.unitWords];
        internal = new long[layout.unitWords];
        subcontractors = new long[layout.unitWords];
        layout.teams.stream()
                .filter(team -> team.named)
                .forEach(
                        team -> Bits.set(subcontractors, 0, team.firstUnit + team.count, team.firstUnit + team.size()));
    }

    /** Looks among units that are able, on duty and free at the attempt's time, and enough by count. */
    boolean find(Demand demand, long[] free, Attempt attempt) {
        if (!findPresent(demand, free, attempt)) {
            return false;
        }
        if (!crew.hasSubcontractor()) {
            return true;
        }
        for (int word = demand.firstWord; word < demand.endWord; word++) {
            internal[word] = free[word] & ~subcontractors[word];
        }
        if (demand.enough(demand.able, internal)) {
            if (findPresent(demand, internal, attempt)) {
                return true;
            }
            findPresent(demand, free, attempt);
        }
        replaceSubcontractors(demand, attempt);
        return true;
    }

    /** Prefers units that will not be away in the middle of the work. */
    private boolean findPresent(Demand demand, long[] free, Attempt attempt) {
        attempt.avoidAbsence = true;
        attempt.sawAbsence = false;
        if (findAmong(demand, free, attempt)) {
            return true;
        }
        attempt.avoidAbsence = false;
        return attempt.sawAbsence && demand.policy == CrewPolicy.ANYONE && findAmong(demand, free, attempt);
    }

    private void replaceSubcontractors(Demand demand, Attempt attempt) {
        attempt.avoidAbsence = false;
        for (int member = 0; member < crew.size; member++) {
            for (Source source : demand.sources) {
                if (crew.roles[member].subcontractor()
                        && !source.subcontractor()
                        && source.need() == crew.roles[member].need()) {
                    replace(member, source, demand, attempt);
                }
            }
        }
        walk.succeeds(demand, crew, attempt);
    }

    private void replace(int member, Source source, Demand demand, Attempt attempt) {
        int original = crew.units[member];
        Source role = crew.roles[member];
        for (int unit = Bits.next(internal, source.from(), source.to());
                unit < source.to();
                unit = Bits.next(internal, unit + 1, source.to())) {
            if (!crew.contains(unit)) {
                crew.units[member] = unit;
                crew.roles[member] = source;
                if (walk.succeeds(demand, crew, attempt)) {
                    return;
                }
            }
        }
        crew.units[member] = original;
        crew.roles[member] = role;
    }

    private boolean findAmong(Demand demand, long[] free, Attempt attempt) {
        int slowest = demand.paces.length - 1;
        if (freeAhead && tryBest(demand, free, slowest, null, attempt)) {
            return true;
        }
        copy(demand, free, alive);
        if (!narrow(demand, attempt) || !crew.pick(demand, ranked(demand, alive, attempt), alive, slowest, null)) {
            return false;
        }
        if (walk.succeeds(demand, crew, attempt)) {
            return true;
        }
        long[] hopeful = alive.clone();
        for (int pace = 0; pace <= slowest; pace++) {
            long[] units = hopeful.clone();
            if (attempt.mustFit > 0) {
                keepPlannedOnDuty(demand, units, attempt, Attempt.seconds(attempt.mustFit, demand.paces[pace]));
            }
            if (exhaust(
                    demand, pace, units, attempt.node, Attempt.seconds(attempt.work, demand.paces[pace]), attempt)) {
                return true;
            }
        }
        return false;
    }

    /** Drops from {@link #alive} whoever is not free even for the shortest time that any crew could take. */
    private boolean narrow(Demand demand, Attempt attempt) {
        int left = Attempt.seconds(attempt.work, demand.paces[0]);
        int time = attempt.time;
        int lastWork = time;
        boolean working = true;
        for (int node = attempt.node; time < Time.HORIZON; ) {
            node = timeline.next(node);
            if (working) {
                lastWork = timeline.time[node];
                left -= lastWork - time;
                if (left <= 0) {
                    return true;
                }
            } else if (time - Epochs.PATIENCE >= Math.max(lastWork, epochs.regularFrom())) {
                return false;
            }
            time = timeline.time[node];
            int off = enter(demand, demand.able, alive, node, attempt);
            if (off < 0) {
                return off == ENDS_HERE;
            }
            working = off == 0 || demand.enough(demand.able, onDuty);
        }
        return false;
    }

    /**
     * Moves a set of units into a node, dropping those that cannot be in the crew there, and puts those that are on duty
     * in {@link #onDuty}.
     *
     * @return 1 if some of them are off duty, 0 if none is, {@link #ENDS_HERE} if one that leaves ends a stint, or {@link #FAILS}
     */
    private int enter(Demand demand, long[] masks, long[] units, int node, Attempt attempt) {
        int row = node * timeline.stride;
        int offset = timeline.epoch[node] * epochs.words;
        if (attempt.interrupt == Activity.Interrupt.REPLACE) {
            for (int word = demand.firstWord; word < demand.endWord; word++) {
                if ((units[word] & ~epochs.duty[offset + word]) != 0) {
                    return ENDS_HERE;
                }
            }
        }
        if (!demand.poolsFit(timeline.rows, row)) {
            attempt.poolShort = true;
            return FAILS;
        }
        long dropped = 0;
        long off = 0;
        for (int word = demand.firstWord; word < demand.endWord; word++) {
            long duty = epochs.duty[offset + word];
            long kept = units[word] & ~timeline.rows[row + word];
            if (attempt.interrupt == Activity.Interrupt.NEVER) {
                kept &= duty;
            } else if (attempt.avoidAbsence && (kept & epochs.absent[offset + word]) != 0) {
                attempt.sawAbsence = true;
                kept &= ~epochs.absent[offset + word];
            }
            dropped |= units[word] ^ kept;
            units[word] = kept;
            onDuty[word] = kept & duty;
            off |= kept & ~duty;
        }
        return dropped != 0 && !demand.enough(masks, units) ? FAILS : off != 0 ? 1 : 0;
    }

    /** Looks for a crew of at least one pace among units that are all on duty in {@code node}. */
    private boolean exhaust(Demand demand, int pace, long[] units, int from, int seconds, Attempt attempt) {
        long[] masks = demand.masks[pace];
        keepAble(demand, masks, units);
        if (!demand.enough(masks, units)) {
            return false;
        }
        List<long[]> refuted = new ArrayList<>();
        int left = seconds;
        int time = Math.max(attempt.time, timeline.time[from]);
        int lastWork = time;
        boolean working = true;
        for (int node = from;
                time < Time.HORIZON && time - Epochs.PATIENCE < Math.max(lastWork, epochs.regularFrom()); ) {
            node = timeline.next(node);
            if (working) {
                lastWork = timeline.time[node];
                left -= lastWork - time;
                if (left <= 0) {
                    return tryBest(demand, units, pace, null, attempt);
                }
            }
            time = timeline.time[node];
            int off = enter(demand, masks, units, node, attempt);
            if (off < 0) {
                return off == ENDS_HERE && tryBest(demand, units, pace, leaving(demand, units, node), attempt);
            }
            working = off == 0;
            // Either the crew is among those who work on here, or it pauses with one of the others.
            if (!working
                    && demand.enough(masks, onDuty)
                    && refuted.stream().noneMatch(set -> within(demand, onDuty, set))) {
                refuted.add(onDuty.clone());
                if (exhaust(demand, pace, onDuty.clone(), node, left, attempt)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean tryBest(Demand demand, long[] units, int pace, long @Nullable [] first, Attempt attempt) {
        return crew.pick(demand, ranked(demand, units, attempt), units, pace, first)
                && walk.succeeds(demand, crew, attempt);
    }

    private Source[] ranked(Demand demand, long[] units, Attempt attempt) {
        if (attempt.variant != 0) {
            return Shuffle.of(demand.sources, attempt.variant);
        }
        return live == null ? demand.sources : live.rank(demand, units, attempt.node, attempt.time);
    }

    private long[] leaving(Demand demand, long[] units, int node) {
        long[] leaving = new long[units.length];
        for (int word = demand.firstWord; word < demand.endWord; word++) {
            leaving[word] = units[word] & ~epochs.duty[timeline.epoch[node] * epochs.words + word];
        }
        return leaving;
    }

    private void keepPlannedOnDuty(Demand demand, long[] units, Attempt attempt, int seconds) {
        for (int epoch = timeline.epoch[attempt.node]; epochs.end(epoch) < attempt.time + seconds; epoch++) {
            for (int word = demand.firstWord; word < demand.endWord; word++) {
                units[word] &= epochs.planned[(epoch + 1) * epochs.words + word];
            }
        }
    }

    private static void keepAble(Demand demand, long[] masks, long[] units) {
        for (int word = demand.firstWord; word < demand.endWord; word++) {
            long able = 0;
            for (int need = 0; need < demand.counts.length; need++) {
                able |= masks[need * demand.words + word];
            }
            units[word] &= able;
        }
    }

    private static boolean within(Demand demand, long[] part, long[] whole) {
        for (int word = demand.firstWord; word < demand.endWord; word++) {
            if ((part[word] & ~whole[word]) != 0) {
                return false;
            }
        }
        return true;
    }

    private static void copy(Demand demand, long[] from, long[] to) {
        for (int word = demand.firstWord; word < demand.endWord; word++) {
            to[word] = from[word];
        }
    }
}
