package org.sbop.nsga;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** The generations of NSGA-II, whatever is being bred. Not thread-safe. */
public final class Population<T> {
    private record Member<T>(Solution<T> solution, int rank, double crowding) {}

    private final int size;
    private final List<Solution<T>> children = new ArrayList<>();
    private final List<Member<T>> parents = new ArrayList<>();

    /** @param founders at least one */
    public Population(int size, List<Solution<T>> founders) {
        this.size = size;
        children.addAll(founders);
        advance();
    }

    /** The better of two random parents: the one of the earlier front, or else the less crowded. */
    public Solution<T> select(RandomGenerator random) {
        Member<T> one = parents.get(random.nextInt(parents.size()));
        Member<T> other = parents.get(random.nextInt(parents.size()));
        boolean wins = one.rank() != other.rank() ? one.rank() < other.rank() : one.crowding() >= other.crowding();
        return (wins ? one : other).solution();
    }

    /** The front that a parent is in, from 0. */
    public int rank(Solution<T> parent) {
        return parents.stream()
                .filter(member -> member.solution().equals(parent))
                .findFirst()
                .orElseThrow()
                .rank();
    }

    /** Adds a child. Once they are as many as the population's size, the next generation begins. */
    public void add(Solution<T> child) {
        children.add(child);
        if (children.size() >= size) {
            advance();
        }
    }

    /** The parents, and the children that have not yet competed with them. */
    public List<Solution<T>> solutions() {
        return Stream.concat(parents.stream().map(Member::solution), children.stream())
                .toList();
    }

    private void advance() {
        // Of equals only the newest stays: copies would crowd out the rest, and the change lets a search cross
        // plateaus.
        TreeMap<Solution<T>, Solution<T>> distinct = new TreeMap<>(Solution.IN_ORDER);
        solutions().forEach(solution -> distinct.put(solution, solution));
        children.clear();
        parents.clear();
        List<List<Solution<T>>> fronts = Fronts.sort(List.copyOf(distinct.values()));
        for (int rank = 0; rank < fronts.size() && parents.size() < size; rank++) {
            List<Solution<T>> front = Fronts.thin(fronts.get(rank), size - parents.size());
            double[] crowding = Fronts.crowding(front);
            for (int index = 0; index < front.size(); index++) {
                parents.add(new Member<>(front.get(index), rank, crowding[index]));
            }
        }
    }
}
