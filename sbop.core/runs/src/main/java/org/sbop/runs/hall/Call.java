package org.sbop.runs.hall;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.sbop.api.model.Network;
import org.sbop.api.plan.Goal;
import org.sbop.api.run.CallForHelp;
import org.sbop.api.run.Run;
import org.sbop.api.run.Situation;

/** One announcement of a situation, and the answers to it. Thread-safe. */
final class Call implements CallForHelp {
    private final Run caller;
    private final Situation situation;
    private final double evaluations;
    private final Contributions contributions;
    private final Map<String, Double> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    Call(Run caller, Situation situation, double evaluations, Contributions contributions) {
        this.caller = caller;
        this.situation = situation;
        this.evaluations = evaluations;
        this.contributions = contributions;
    }

    @Override
    public Network network() {
        return caller.network();
    }

    @Override
    public Situation situation() {
        return situation;
    }

    @Override
    public String objective() {
        return caller.objective();
    }

    @Override
    public Goal.Basis basis() {
        return caller.goal().basis();
    }

    @Override
    public boolean replanning() {
        return caller.previous().isPresent();
    }

    @Override
    public double evaluations() {
        return evaluations;
    }

    @Override
    public double secondsLeft() {
        return caller.secondsLeft();
    }

    @Override
    public boolean tookPart(String strategy) {
        return contributions.tookPart(strategy);
    }

    @Override
    public void answer(String strategy) {
        answer(strategy, 1);
    }

    @Override
    public synchronized void answer(String strategy, double part) {
        Cooperation.requireShare(part);
        parts.merge(strategy.strip(), part, Math::max);
    }

    /** In the order of their names: the part of the call's budget that each strategy asked for. */
    synchronized Map<String, Double> answers() {
        return new LinkedHashMap<>(parts);
    }
}
