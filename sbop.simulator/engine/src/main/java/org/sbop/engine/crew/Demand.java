package org.sbop.engine.crew;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sbop.api.plan.CrewPolicy;
import org.sbop.engine.calendar.Team;
import org.sbop.engine.calendar.UnitLayout;
import org.sbop.engine.support.Bits;
import org.sbop.engine.tasks.Needs;

/** A mode's needs, laid over the staff: which named units could fill each, and what it takes of the counted ones. */
public final class Demand {

    /** So many units of a counted team. */
    public record Share(String skill, Team team, int units) {}

    public final Needs needs;
    final CrewPolicy policy;

    /** By need for named units. A fixed unit is a need of its own. */
    public final String[] skills;

    final int[] counts;
    public final int total;

    /** In order of preference. */
    public final Source[] sources;

    /** The paces that a crew can have, fastest first. */
    public final double[] paces;

    /** By pace, then by need and word: the units that are at least so fast. */
    final long[][] masks;

    /** The masks of the slowest pace: everybody who could fill each need. */
    public final long[] able;

    /** By word: the units that could fill any need. They lie in the words from {@link #firstWord} to {@link #endWord}. */
    public final long[] anyone;

    final int words;
    public final int firstWord;
    public final int endWord;
    public final List<Share> shares;

    /** The index of each share's team. */
    public final int[] poolTeams;

    public final int[] poolWords;
    public final long[] poolLoads;
    final long[] poolGuards;

    /** False if the staff is too small for it, whatever the calendars. */
    public final boolean enoughUnits;

    /** The qualifications that could add to its sources. */
    public final int[] qualifications;

    Demand(
            Needs needs,
            CrewPolicy policy,
            List<String> skills,
            int[] counts,
            List<Source> sources,
            List<Share> shares,
            int[] qualifications,
            UnitLayout layout) {
        this.needs = needs;
        this.policy = policy;
        this.skills = skills.toArray(String[]::new);
        this.counts = counts;
        this.shares = List.copyOf(shares);
        this.qualifications = qualifications;
        this.sources = sources.stream().sorted(Source.PREFERENCE).toArray(Source[]::new);
        total = (int)
                Math.min(Integer.MAX_VALUE, Arrays.stream(counts).asLongStream().sum());
        words = layout.unitWords;
        paces = paces(sources, counts.length);
        masks = new long[paces.length][counts.length * words];
        anyone = new long[words];
        for (Source source : sources) {
            Bits.set(anyone, 0, source.from(), source.to());
            for (int pace = 0; pace < paces.length; pace++) {
                if (source.level() >= paces[pace]) {
                    Bits.set(masks[pace], source.need() * words, source.from(), source.to());
                }
            }
        }
        able = masks[paces.length - 1];
        firstWord =
                sources.stream().mapToInt(source -> source.from() >> 6).min().orElse(0);
        endWord = sources.stream()
                .mapToInt(source -> ((source.to() - 1) >> 6) + 1)
                .max()
                .orElse(0);
        poolTeams = shares.stream().mapToInt(share -> share.team().index).toArray();
        Map<Team, Long> taken = new LinkedHashMap<>();
        shares.forEach(share -> taken.merge(share.team(), (long) share.units(), Long::sum));
        Map<Integer, Long> loads = new TreeMap<>();
        taken.forEach((team, units) -> loads.merge(team.word, units << team.shift, Long::sum));
        poolWords = loads.keySet().stream().mapToInt(word -> word).toArray();
        poolLoads = loads.values().stream().mapToLong(load -> load).toArray();
        poolGuards =
                Arrays.stream(poolWords).mapToLong(word -> layout.guards[word]).toArray();
        enoughUnits = taken.entrySet().stream().allMatch(entry -> entry.getValue() <= entry.getKey().count)
                && enough(able, anyone);
    }

    private static double[] paces(List<Source> sources, int needs) {
        double[] best = new double[needs];
        sources.forEach(source -> best[source.need()] = Math.max(best[source.need()], source.level()));
        double fastest = Arrays.stream(best).min().orElse(1);
        double[] paces = sources.stream()
                .mapToDouble(source -> -source.level())
                .filter(level -> -level <= fastest)
                .distinct()
                .sorted()
                .map(level -> -level)
                .toArray();
        return paces.length == 0 ? new double[] {1} : paces;
    }

    /** Whether {@code units} has enough for each need and for all together; a crew needs that, but may need more. */
    public boolean enough(long[] byNeed, long[] units) {
        for (int need = 0; need < counts.length; need++) {
            if (!atLeast(counts[need], byNeed, need * words, units)) {
                return false;
            }
        }
        return counts.length < 2 || atLeast(total, anyone, 0, units);
    }

    private boolean atLeast(int count, long[] mask, int offset, long[] units) {
        int missing = count;
        for (int word = firstWord; word < endWord; word++) {
            missing -= Long.bitCount(mask[offset + word] & units[word]);
            if (missing <= 0) {
                return true;
            }
        }
        return false;
    }

    /** Whether the counted units suffice in the row that begins at {@code offset}. */
    public boolean poolsFit(long[] rows, int offset) {
        for (int i = 0; i < poolWords.length; i++) {
            if (((rows[offset + poolWords[i]] + poolLoads[i]) & poolGuards[i]) != 0) {
                return false;
            }
        }
        return true;
    }

    /** The source that lets a unit fill a need, if any. */
    @Nullable
    Source source(int need, int unit) {
        for (Source source : sources) {
            if (source.need() == need && source.from() <= unit && unit < source.to()) {
                return source;
            }
        }
        return null;
    }
}
