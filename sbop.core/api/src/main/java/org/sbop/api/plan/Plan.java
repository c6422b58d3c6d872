package org.sbop.api.plan;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Network;
import org.sbop.api.rule.DispatchRule;
import org.sbop.api.rule.Named;
import org.sbop.api.rule.ResourceSelector;

/**
 * Everything that an optimizer decides. The arrays are live, and indexed by {@link org.sbop.api.model.Task#index()} unless they say
 * otherwise, so that a search changes a plan in place. The scenario's pins and progress overrule it. Not thread-safe.
 */
public final class Plan {

    /** The two ways from a plan to a schedule. */
    public enum Method {
        /** Time advances, and the rules, or without any the sequence, pick among the ready tasks. */
        DISPATCHING,
        /** Each task of the sequence in turn is put at its earliest feasible time. */
        PLACEMENT
    }

    private final Network network;
    private final int[] sequence;
    private final int[] modes;
    private final int[] alternatives;
    private final int[] notBefore;
    private final int[] crewVariants;
    private final byte[] crewPolicies;
    private final boolean[] qualifications;
    private Map<Integer, List<Stint>> stints = Map.of();
    private Method method = Method.DISPATCHING;
    private List<Named<DispatchRule>> rules = List.of();
    private @Nullable Named<ResourceSelector> selector;
    private int forecast;
    private Workforce workforce = Workforce.UNCHANGED;

    /** First modes and first makers, dispatched in task order, with every conditional qualification switched on. */
    public Plan(Network network) {
        this.network = network;
        sequence = new int[network.size()];
        Arrays.setAll(sequence, task -> task);
        modes = new int[network.size()];
        alternatives = new int[network.choices().size()];
        notBefore = new int[network.size()];
        crewVariants = new int[network.size()];
        crewPolicies = new byte[network.size()];
        qualifications = new boolean[network.scenario().qualifications().size()];
        Arrays.fill(qualifications, true);
    }

    /**
     * The plan that repeats a schedule, by either method. Tasks that the network does not have are passed over, and
     * those that the schedule does not have come last.
     */
    public static Plan replaying(Network network, Schedule schedule) {
        return Replay.of(network, schedule);
    }

    /** A plan with the same decisions, which can be changed apart from this one. */
    public Plan copy() {
        Plan copy = new Plan(network);
        copy.copyFrom(this);
        return copy;
    }

    /** Takes over every decision of another plan for the same network. */
    public void copyFrom(Plan other) {
        System.arraycopy(other.sequence, 0, sequence, 0, sequence.length);
        System.arraycopy(other.modes, 0, modes, 0, modes.length);
        System.arraycopy(other.alternatives, 0, alternatives, 0, alternatives.length);
        System.arraycopy(other.notBefore, 0, notBefore, 0, notBefore.length);
        System.arraycopy(other.crewVariants, 0, crewVariants, 0, crewVariants.length);
        System.arraycopy(other.crewPolicies, 0, crewPolicies, 0, crewPolicies.length);
        System.arraycopy(other.qualifications, 0, qualifications, 0, qualifications.length);
        stints = other.stints;
        method = other.method;
        rules = other.rules;
        selector = other.selector;
        forecast = other.forecast;
        workforce = other.workforce;
    }

    /** What it is a plan for. */
    public Network network() {
        return network;
    }

    /** By position: every task once, also those that do not run. For placement, each after all its predecessors. */
    public int[] sequence() {
        return sequence;
    }

    /** Sorts the sequence by ascending key as far as precedence allows; ties keep the order of the task numbers. */
    public void sequenceBy(IntToDoubleFunction key) {
        double[] keys = new double[sequence.length];
        int[] pending = new int[sequence.length];
        Arrays.setAll(keys, key);
        PriorityQueue<Integer> ready = new PriorityQueue<>(
                Comparator.<Integer>comparingDouble(task -> keys[task]).thenComparingInt(task -> task));
        for (int task = 0; task < pending.length; task++) {
            pending[task] = network.predecessors(task).length;
            if (pending[task] == 0) {
                ready.add(task);
            }
        }
        for (int position = 0; position < sequence.length; position++) {
            sequence[position] = ready.remove();
            for (int next : network.successors(sequence[position])) {
                if (--pending[next] == 0) {
                    ready.add(next);
                }
            }
        }
    }

    /** Modes, counted from 0. */
    public int[] modes() {
        return modes;
    }

    /** By position in {@link Network#choices()}: which of the makers runs. */
    public int[] alternatives() {
        return alternatives;
    }

    /** Earliest starts: deliberate waiting. */
    public int[] notBefore() {
        return notBefore;
    }

    /** 0 takes free units in the selector's order; any other number in a pseudo-random order of its own. */
    public int[] crewVariants() {
        return crewVariants;
    }

    /** Ordinals of {@link CrewPolicy}. */
    public byte[] crewPolicies() {
        return crewPolicies;
    }

    /** By position in {@link org.sbop.api.model.Scenario#qualifications()}: whether a conditional one is switched on. */
    public boolean[] qualifications() {
        return qualifications;
    }

    /** By task: the crews that it takes, one after another, if they are free when it can start; otherwise any. */
    public Map<Integer, List<Stint>> stints() {
        return stints;
    }

    /** Sets {@link #stints()}. */
    public void setStints(Map<Integer, List<Stint>> stints) {
        this.stints = Map.copyOf(stints);
    }

    /** How it becomes a schedule; at first, by dispatching. */
    public Method method() {
        return method;
    }

    /** Sets {@link #method()}. */
    public void setMethod(Method method) {
        this.method = method;
    }

    /** For dispatching: the first rule decides, each further one breaks ties, and the sequence breaks the last. */
    public List<Named<DispatchRule>> rules() {
        return rules;
    }

    /** Sets {@link #rules()}. */
    public void setRules(List<Named<DispatchRule>> rules) {
        this.rules = List.copyOf(rules);
    }

    /** Without a selector, the unit whose regular rate per level is lowest comes first. */
    public @Nullable Named<ResourceSelector> selector() {
        return selector;
    }

    /** Sets {@link #selector()}. */
    public void setSelector(@Nullable Named<ResourceSelector> selector) {
        this.selector = selector;
    }

    /** For dispatching: the window of the resource allocation forecast in seconds, or 0 for none. */
    public int forecast() {
        return forecast;
    }

    /** Sets {@link #forecast()}. */
    public void setForecast(int forecast) {
        this.forecast = forecast;
    }

    /** Its changes to counts, shifts and rosters; at first, none. */
    public Workforce workforce() {
        return workforce;
    }

    /** Sets {@link #workforce()}. */
    public void setWorkforce(Workforce workforce) {
        this.workforce = workforce;
    }
}
