package org.sbop.genetic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.sbop.api.plan.Plan;
import org.sbop.api.run.Score;
import org.sbop.moves.Timing;

/**
 * A population that keeps its members apart. A newcomer competes with the members within a radius of it, and with the
 * worst of all only if there is none.
 */
final class Niches {

    /** A plan with its evaluation. */
    static final class Member {
        final Plan plan;
        final Timing timing;
        Score score = Score.HOPELESS;

        Member(Plan plan) {
            this.plan = plan;
            timing = new Timing(plan.sequence().length);
        }

        /** The sum of the differences in starts, in a unit that keeps it within an int. */
        int distance(Member other) {
            int[] own = timing.start;
            int[] theirs = other.timing.start;
            int shift = Integer.SIZE - Integer.numberOfLeadingZeros(own.length);
            int sum = 0;
            for (int task = 0; task < own.length; task++) {
                sum += Math.abs(own[task] - theirs[task]) >> shift;
            }
            return sum;
        }
    }

    private final List<Member> members = new ArrayList<>();
    private final List<Member> rivals = new ArrayList<>();
    private @Nullable Member worst;

    int size() {
        return members.size();
    }

    Member any(SplittableRandom random) {
        return members.get(random.nextInt(members.size()));
    }

    Member betterOfTwo(SplittableRandom random) {
        Member first = any(random);
        Member second = any(random);
        return second.score.beats(first.score) ? second : first;
    }

    /** Takes the newcomer in if it earns a place, and gives a member that is free to be overwritten. */
    Member admit(Member newcomer, double radius, int capacity) {
        boolean full = members.size() >= capacity;
        if (full && worst != null && worst.score.beats(newcomer.score)) {
            return newcomer;
        }
        rivals.clear();
        for (Member member : members) {
            if (newcomer.distance(member) <= radius) {
                if (member.score.beats(newcomer.score)) {
                    return newcomer;
                }
                rivals.add(member);
            }
        }
        if (rivals.isEmpty() && full && worst != null) {
            rivals.add(worst);
        }
        members.removeAll(rivals);
        members.add(newcomer);
        worst = Collections.max(members, Comparator.comparing(member -> member.score));
        return rivals.isEmpty() ? new Member(newcomer.plan.copy()) : rivals.get(0);
    }
}
