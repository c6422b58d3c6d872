package org.sbop.engine.calendar;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.sbop.engine.support.Bits;

/** Sums up time on duty, with running totals by epoch. */
public final class DutyClock {
    private final Roster roster;
    private final Map<Integer, long[]> byUnit = new HashMap<>();
    private final long[][] byTeam;

    public DutyClock(Roster roster, UnitLayout layout) {
        this.roster = roster;
        byTeam = new long[layout.teams.size()][1];
    }

    /** The seconds that the team's internal units are on duty before {@code until}. */
    public long ofTeam(Team team, int until) {
        if (!team.named) {
            return (long) team.count * until;
        }
        int epoch = roster.at(until);
        byTeam[team.index] = extended(byTeam[team.index], epoch, team.firstUnit, team.firstUnit + team.count);
        return total(byTeam[team.index], epoch, team.firstUnit, team.firstUnit + team.count, until);
    }

    public long ofUnit(int unit, int until) {
        int epoch = roster.at(until);
        long[] sums = extended(byUnit.getOrDefault(unit, new long[1]), epoch, unit, unit + 1);
        byUnit.put(unit, sums);
        return total(sums, epoch, unit, unit + 1, until);
    }

    private long[] extended(long[] sums, int epoch, int from, int to) {
        if (epoch < sums.length) {
            return sums;
        }
        long[] longer = Arrays.copyOf(sums, roster.count);
        for (int next = sums.length; next < longer.length; next++) {
            longer[next] = total(longer, next - 1, from, to, roster.start[next]);
        }
        return longer;
    }

    private long total(long[] sums, int epoch, int from, int to, int until) {
        return sums[epoch]
                + (long) (until - roster.start[epoch]) * Bits.count(roster.duty, epoch * roster.words, from, to);
    }
}
