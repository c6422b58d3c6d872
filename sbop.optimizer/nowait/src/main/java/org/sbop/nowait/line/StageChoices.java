package org.sbop.nowait.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sbop.api.run.NoScheduleException;

/** Which operations are, may be or cannot be done at which stages, as far as that is decided. */
public final class StageChoices {
    private enum State {
        UNDECIDED,
        OPEN,
        CLOSED
    }

    private final Line line;
    private final int stages;
    private final State[][] state;

    /** The first and last stage that each step of each variant may have; known once narrowed. */
    private final int[][] earliest;

    private final int[][] latest;
    private boolean changed;

    public StageChoices(Line line) {
        this.line = line;
        stages = line.stages.size();
        state = new State[line.operations.size()][stages];
        for (int operation = 0; operation < state.length; operation++) {
            State[] own = state[operation];
            Arrays.fill(own, State.CLOSED);
            line.operations
                    .get(operation)
                    .space()
                    .forEach((stage, space) ->
                            own[stage] = space == 0 && !line.fixedRoutes ? State.OPEN : State.UNDECIDED);
        }
        earliest = line.variants.stream()
                .map(variant -> new int[variant.steps().size()])
                .toArray(int[][]::new);
        latest = Arrays.stream(earliest).map(int[]::clone).toArray(int[][]::new);
    }

    /** What is left once the plain consequences of the line's rules are drawn. */
    public static StageChoices of(Line line) {
        StageChoices choices = new StageChoices(line);
        choices.narrow().ifPresent(cause -> {
            throw new NoScheduleException(cause + " " + remedy(line));
        });
        return choices;
    }

    public static String remedy(Line line) {
        return "Give the stages more space, or let more stages do these operations"
                + (line.fixedRoutes ? ", or set routes to alternative." : ".");
    }

    /** A copy that is yet to be narrowed. */
    public StageChoices copy() {
        StageChoices copy = new StageChoices(line);
        Arrays.setAll(copy.state, operation -> state[operation].clone());
        return copy;
    }

    public boolean possible(int operation, int stage) {
        return state[operation][stage] != State.CLOSED;
    }

    public boolean possible(int variant, int step, int stage) {
        return stage >= earliest[variant][step]
                && stage <= latest[variant][step]
                && possible(line.steps(variant).get(step).operation(), stage);
    }

    public boolean isOpen(int operation, int stage) {
        return state[operation][stage] == State.OPEN;
    }

    public int earliest(int variant, int step) {
        return earliest[variant][step];
    }

    public int latest(int variant, int step) {
        return latest[variant][step];
    }

    public Route earliestRoute(int variant) {
        return new Route(line, variant, earliest[variant].clone());
    }

    /** Whether each variant has just one route. */
    public boolean settled() {
        return Arrays.deepEquals(earliest, latest);
    }

    public void open(int operation, int stage) {
        if (line.fixedRoutes) {
            closeOutside(operation, stage, stage);
        }
        changed |= state[operation][stage] != State.OPEN;
        state[operation][stage] = State.OPEN;
    }

    public void close(int operation, int stage) {
        changed |= state[operation][stage] != State.CLOSED;
        state[operation][stage] = State.CLOSED;
    }

    private void closeOutside(int operation, int first, int last) {
        for (int stage = 0; stage < stages; stage++) {
            if (stage < first || stage > last) {
                close(operation, stage);
            }
        }
    }

    /** Draws the consequences of what is decided, and gives the cause if they leave no design. */
    public Optional<String> narrow() {
        long[] free = new long[stages];
        do {
            changed = false;
            for (int stage = 0; stage < stages; stage++) {
                free[stage] = closeWhatDoesNotFit(stage);
                if (free[stage] < 0) {
                    return Optional.of(crowded(stage, stage, List.of(), -free[stage]));
                }
            }
            for (int variant = 0; variant < earliest.length; variant++) {
                Optional<String> cause = narrow(variant);
                if (cause.isPresent()) {
                    return cause;
                }
            }
        } while (changed);
        return shortOfSpace(free);
    }

    private long closeWhatDoesNotFit(int stage) {
        long free = line.stages.get(stage).room();
        for (int operation = 0; operation < state.length; operation++) {
            free -= isOpen(operation, stage) ? line.space[operation][stage] : 0;
        }
        for (int operation = 0; operation < state.length; operation++) {
            if (!isOpen(operation, stage) && line.space[operation][stage] > free) {
                close(operation, stage);
            }
        }
        return free;
    }

    private Optional<String> narrow(int variant) {
        List<Line.Step> steps = line.steps(variant);
        int stage = 0;
        for (int step = 0; step < steps.size(); step++) {
            while (stage < stages && !possible(steps.get(step).operation(), stage)) {
                stage++;
            }
            if (stage == stages) {
                return Optional.of(stranded(variant, step));
            }
            earliest[variant][step] = stage;
        }
        stage = stages - 1;
        for (int step = steps.size() - 1; step >= 0; step--) {
            int operation = steps.get(step).operation();
            while (!possible(operation, stage)) {
                stage--;
            }
            latest[variant][step] = stage;
            if (earliest[variant][step] == stage) {
                open(operation, stage);
            } else if (line.fixedRoutes) {
                closeOutside(operation, earliest[variant][step], stage);
            }
        }
        return Optional.empty();
    }

    /** A feeder that is still to be placed, somewhere from one stage to another. */
    private record Need(int operation, int first, int last, long space) {}

    /** The feeders that must stand within some run of stages have to fit into it. */
    private Optional<String> shortOfSpace(long[] free) {
        Map<Integer, Need> needs = new TreeMap<>();
        for (int variant = 0; variant < earliest.length; variant++) {
            for (int step = 0; step < earliest[variant].length; step++) {
                Need need = need(variant, step);
                if (need.space() > 0) {
                    needs.merge(need.operation(), need, (a, b) -> b.last() - b.first() < a.last() - a.first() ? b : a);
                }
            }
        }
        for (int first = 0; first < stages; first++) {
            long left = 0;
            List<Integer> within = new ArrayList<>();
            for (int last = first; last < stages; last++) {
                left += free[last];
                for (Need need : needs.values()) {
                    if (need.first() >= first && need.last() == last) {
                        within.add(need.operation());
                        left -= need.space();
                    }
                }
                if (left < 0) {
                    return Optional.of(crowded(first, last, within, -left));
                }
            }
        }
        return Optional.empty();
    }

    private Need need(int variant, int step) {
        int operation = line.steps(variant).get(step).operation();
        long least = Long.MAX_VALUE;
        for (int stage = earliest[variant][step]; stage <= latest[variant][step]; stage++) {
            if (possible(operation, stage)) {
                least = Math.min(least, isOpen(operation, stage) ? 0 : line.space[operation][stage]);
            }
        }
        return new Need(operation, earliest[variant][step], latest[variant][step], least);
    }

    private String crowded(int first, int last, List<Integer> unplaced, long lacking) {
        String feeders = IntStream.range(0, state.length)
                .filter(operation -> unplaced.contains(operation)
                        || IntStream.rangeClosed(first, last)
                                .anyMatch(stage -> isOpen(operation, stage) && line.space[operation][stage] > 0))
                .mapToObj(this::operationName)
                .collect(Collectors.joining(", "));
        return "The feeders of " + feeders + " must all stand at "
                + (first == last
                        ? "stage " + stageName(first)
                        : "the stages from " + stageName(first) + " to " + stageName(last))
                + ", where the working space is too small by " + Line.spaceText(lacking) + ".";
    }

    private String stranded(int variant, int step) {
        int operation = line.steps(variant).get(step).operation();
        int from = step == 0 ? 0 : earliest[variant][step - 1];
        boolean able = line.operations.get(operation).space().keySet().stream().anyMatch(stage -> stage >= from);
        String where = from == 0
                ? "no stage"
                : "it follows "
                        + operationName(line.steps(variant).get(step - 1).operation()) + ", which is at stage "
                        + stageName(from) + " at the earliest, and no stage from there on";
        String lack = !able
                ? " is able to do it."
                : line.fixedRoutes
                        ? " has room for its feeder and suits the other variants' sequences."
                        : " has room for its feeder beside those that must stand there.";
        return "Variant '" + line.variants.get(variant).name() + "' has no way along the line for operation "
                + operationName(operation) + ": " + where + lack;
    }

    private String operationName(int operation) {
        return "'" + line.operations.get(operation).name() + "'";
    }

    private String stageName(int stage) {
        return "'" + line.stages.get(stage).name() + "'";
    }
}
