package org.sbop.moves;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Shift;
import org.sbop.api.model.Time;
import org.sbop.api.plan.CrewPolicy;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Stint;

/** Applies moves to plans. */
public final class Mover {
    private static final int POLICIES = CrewPolicy.values().length;

    /** About how many places of the sequence a small move spans. */
    private static final int REACH = 60;

    private final SearchSpace space;
    private final SplittableRandom random;
    private final Sequences sequences;
    private final ModeChanges modes;

    public Mover(Lane lane) {
        space = lane.space;
        random = lane.random;
        sequences = new Sequences(space, random);
        modes = new ModeChanges(lane);
    }

    /** Applies a random one of the moves at a random position. The plan is unchanged or sound afterwards. */
    public boolean applyAny(List<Move> moves, Plan plan, Timing timing) {
        return apply(moves.get(random.nextInt(moves.size())), plan, timing, random.nextInt(space.size));
    }

    /**
     * Applies a move to the task at a position of the sequence, or to its order.
     *
     * @param timing that of the plan, or of one much like it
     * @return false if that leads nowhere; the plan may then overdraw a budget
     */
    public boolean apply(Move move, Plan plan, Timing timing, int position) {
        int[] sequence = plan.sequence();
        int task = sequence[position];
        if (!timing.runs[task]) {
            return false;
        }
        return switch (move) {
            case SHIFT -> sequences.shift(sequence, position, 4 * REACH);
            case DRAG -> drag(sequence, position);
            case MODE -> modes.change(plan, task) && unfix(plan, task, false);
            case MODE_AND_SHIFT -> {
                sequences.shift(sequence, position, REACH);
                yield apply(Move.MODE, plan, timing, Sequences.positionOf(sequence, task));
            }
            case TWO_MODES -> {
                int second = random.nextBoolean() ? modes.sibling(task) : sequence[near(position, 8)];
                yield second != task && modes.changeBoth(plan, task, second);
            }
            case ALTERNATIVE -> modes.changeAlternative(plan, timing.runs);
            case MOVE_ORDER -> moveOrder(sequence, position);
            case SWAP_ORDERS -> swapOrders(sequence, position);
            case POLICY -> setPolicies(plan, position, 1, false);
            case POLICIES -> setPolicies(plan, position, 2 + distance(REACH), random.nextBoolean());
            case CREW -> {
                plan.crewVariants()[task] = plan.crewVariants()[task] != 0 && random.nextInt(4) == 0
                        ? 0
                        : random.nextInt(1, Integer.MAX_VALUE);
                yield unfix(plan, task, false);
            }
            case WAIT -> changeWait(plan, timing, position);
            case UNFIX -> unfixFrom(plan, position);
            case QUALIFICATION -> {
                plan.qualifications()[
                        space.conditionalQualifications[random.nextInt(space.conditionalQualifications.length)]] ^= true;
                yield true;
            }
        };
    }

    /** Changes modes at random, so many times at most, and says whether the plan then keeps the budgets. */
    public boolean keepBudgets(Plan plan, int tries) {
        return !space.budgets || modes.compensate(plan, -1, 0, tries);
    }

    /** From 1 to {@code most}, with each order of magnitude as likely as any other. */
    private int distance(int most) {
        return (int) Math.exp(random.nextDouble() * Math.log(most + 1.0));
    }

    int near(int position, int reach) {
        return Math.max(
                0, Math.min(space.size - 1, position + (random.nextBoolean() ? 1 : -1) * (1 + random.nextInt(reach))));
    }

    private boolean drag(int[] sequence, int position) {
        int to = near(position, 3 + distance(Math.min(space.size, 4 * REACH)));
        sequences.drag(sequence, position, to);
        return to != position;
    }

    private boolean moveOrder(int[] sequence, int position) {
        int order = space.orderOf[sequence[position]];
        int tasks = space.network.firstTask(order + 1) - space.network.firstTask(order);
        if (random.nextInt(3) == 0) {
            sequences.moveOrder(sequence, order, position, random.nextDouble(), 0);
        } else {
            sequences.moveOrder(
                    sequence, order, 0, 1, near(position, distance(Math.min(space.size, 8 * tasks))) - position);
        }
        return true;
    }

    private boolean swapOrders(int[] sequence, int position) {
        int first = space.orderOf[sequence[position]];
        int tasks = space.network.firstTask(first + 1) - space.network.firstTask(first);
        int second = space.orderOf[sequence[near(position, 3 * tasks)]];
        if (first == second) {
            return false;
        }
        int gap = sequences.lastPosition(sequence, second) - sequences.lastPosition(sequence, first);
        if (random.nextBoolean()) {
            sequences.putBefore(sequence, gap > 0 ? second : first, gap > 0 ? first : second);
        } else {
            sequences.moveOrder(sequence, first, 0, 1, gap);
            sequences.moveOrder(sequence, second, 0, 1, -gap);
        }
        return true;
    }

    private boolean setPolicies(Plan plan, int from, int count, boolean oneOrder) {
        int first = plan.sequence()[from];
        byte policy = (byte) ((plan.crewPolicies()[first] + 1 + random.nextInt(POLICIES - 1)) % POLICIES);
        for (int position = from; position < Math.min(space.size, from + count); position++) {
            int task = plan.sequence()[position];
            if (!oneOrder || space.orderOf[task] == space.orderOf[first]) {
                plan.crewPolicies()[task] = policy;
            }
        }
        return unfix(plan, first, false);
    }

    /** Waits until another task or a shift starts or ends, since only then does anything in the hall change. */
    private boolean changeWait(Plan plan, Timing timing, int position) {
        int task = plan.sequence()[position];
        if (plan.notBefore()[task] > 0 && random.nextBoolean()) {
            return unfix(plan, task, true);
        }
        int other = plan.sequence()[near(position, distance(REACH))];
        int time = switch (random.nextInt(5)) {
            case 0 -> timing.start[other];
            case 1 -> timing.end[other];
            case 2 -> timing.end[other] - (timing.end[task] - timing.start[task]);
            case 3 -> shiftChangeAfter(timing.start[task]);
            default -> timing.start[task] + timeToSpare(task, timing);
        };
        if (time == timing.start[task] || (time < timing.start[task] && plan.notBefore()[task] <= time)) {
            return false;
        }
        unfix(plan, task, true);
        plan.notBefore()[task] = time;
        return true;
    }

    private int shiftChangeAfter(int time) {
        Scenario scenario = space.network.scenario();
        if (scenario.shifts().isEmpty()) {
            return time;
        }
        Shift shift = scenario.shifts().get(random.nextInt(scenario.shifts().size()));
        int wallClock = random.nextBoolean() ? shift.from() : shift.to();
        int until =
                Math.floorMod(wallClock - scenario.dateTime(time).toLocalTime().toSecondOfDay() - 1, Time.DAY) + 1;
        return time + until + (random.nextInt(4) == 0 ? random.nextInt(3) * Time.DAY : 0);
    }

    /** How much later the task could end before its order is late, or a random part of that. */
    private int timeToSpare(int task, Timing timing) {
        int order = space.orderOf[task];
        int due = space.network.task(task).due();
        int end = Arrays.stream(timing.end, space.network.firstTask(order), space.network.firstTask(order + 1))
                .max()
                .orElse(0);
        int spare = due == Time.NONE ? Time.DAY : Math.max(0, due - end);
        return random.nextBoolean() ? spare : spare / (2 + random.nextInt(6));
    }

    /** Drops the crews that the plan wants for a task, and perhaps its earliest start. */
    private static boolean unfix(Plan plan, int task, boolean time) {
        if (plan.stints().containsKey(task)) {
            Map<Integer, List<Stint>> stints = new HashMap<>(plan.stints());
            stints.remove(task);
            plan.setStints(stints);
        }
        if (time) {
            plan.notBefore()[task] = 0;
        }
        return true;
    }

    private boolean unfixFrom(Plan plan, int from) {
        Map<Integer, List<Stint>> stints = new HashMap<>(plan.stints());
        boolean times = random.nextBoolean();
        boolean changed = false;
        for (int position = from, end = Math.min(space.size, from + distance(space.size)); position < end; position++) {
            int task = plan.sequence()[position];
            changed |= stints.remove(task) != null || (times && plan.notBefore()[task] > 0);
            plan.notBefore()[task] = times ? 0 : plan.notBefore()[task];
        }
        plan.setStints(stints);
        return changed;
    }
}
