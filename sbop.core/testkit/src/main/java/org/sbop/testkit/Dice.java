package org.sbop.testkit;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.sbop.api.model.Time;

/** The chance of one random hall, and the traits that it has. */
final class Dice {
    private final SplittableRandom random;
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    private final int grain;

    Dice(long seed, Set<Trait> allowed, Set<Trait> certain) {
        random = new SplittableRandom(seed);
        double density = any(List.of(0.15, 0.5, 0.5, 0.85));
        for (Trait trait : Trait.values()) {
            double share = switch (trait) {
                case SKILLS, CALENDARS, MODES -> Math.sqrt(density);
                case LARGE_TEAMS -> density / 5;
                case ODD_TIMES, DATED_QUALIFICATIONS, DUE_QUALIFICATIONS, LOAD_QUALIFICATIONS -> density / 3;
                default -> density;
            };
            if ((chance(share) || certain.contains(trait)) && allowed.contains(trait)) {
                traits.add(trait);
            }
        }
        grain = has(Trait.ODD_TIMES) ? 97 : Time.HOUR / 2;
    }

    boolean has(Trait trait) {
        return traits.contains(trait);
    }

    /** Whether one row uses the trait. */
    boolean uses(Trait trait, double probability) {
        return has(trait) && chance(probability);
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    <T> T any(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    int time(int mostHours) {
        return grain * between(0, mostHours * Time.HOUR / grain);
    }

    /** Above 0. */
    int length(int mostHours) {
        return grain * between(1, mostHours * Time.HOUR / grain);
    }
}
