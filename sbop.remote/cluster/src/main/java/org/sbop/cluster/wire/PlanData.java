package org.sbop.cluster.wire;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.sbop.api.model.Network;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Time;
import org.sbop.api.plan.CrewPolicy;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Stint;
import org.sbop.api.plan.Workforce;
import org.sbop.api.rule.DispatchRule;
import org.sbop.api.rule.Named;
import org.sbop.api.rule.ResourceSelector;

/** A plan's decisions, with its rules by name. */
@SuppressWarnings("ArrayRecordComponent")
public // It is never compared.
record PlanData(
        int[] sequence,
        int[] modes,
        int[] alternatives,
        int[] notBefore,
        int[] crewVariants,
        byte[] crewPolicies,
        boolean[] qualifications,
        Map<Integer, List<Stint>> stints,
        Plan.Method method,
        List<String> rules,
        Optional<String> selector,
        int forecast,
        Workforce workforce) {

    public static PlanData of(Plan plan) {
        return new PlanData(
                plan.sequence(),
                plan.modes(),
                plan.alternatives(),
                plan.notBefore(),
                plan.crewVariants(),
                plan.crewPolicies(),
                plan.qualifications(),
                new TreeMap<>(plan.stints()),
                plan.method(),
                plan.rules().stream().map(Named::name).toList(),
                Optional.ofNullable(plan.selector()).map(Named::name),
                plan.forecast(),
                plan.workforce());
    }

    /** The simulator and the strategies trust a plan's arrays, so everything is checked here. */
    public Plan toPlan(Network network, InstalledServices installed) {
        Plan plan = new Plan(network);
        fill(plan.sequence(), sequence);
        fill(plan.modes(), modes);
        fill(plan.alternatives(), alternatives);
        fill(plan.notBefore(), notBefore);
        fill(plan.crewVariants(), crewVariants);
        fill(plan.crewPolicies(), crewPolicies);
        fill(plan.qualifications(), qualifications);
        checkSequence(network);
        checkChoices(network);
        checkWorkforce(network.scenario());
        plan.setStints(stints);
        plan.setMethod(method);
        plan.setRules(rules.stream()
                .map(name -> installed.plugin(DispatchRule.class, "rule", name))
                .toList());
        plan.setSelector(selector.map(name -> installed.plugin(ResourceSelector.class, "resource selector", name))
                .orElse(null));
        plan.setForecast(forecast);
        plan.setWorkforce(workforce);
        return plan;
    }

    private static void fill(Object target, Object source) {
        require(Array.getLength(target) == Array.getLength(source), "is for another scenario");
        System.arraycopy(source, 0, target, 0, Array.getLength(target));
    }

    private void checkSequence(Network network) {
        BitSet seen = new BitSet();
        for (int task : sequence) {
            require(below(task, network.size()) && !seen.get(task), "does not have each activity once");
            require(
                    method != Plan.Method.PLACEMENT
                            || Arrays.stream(network.predecessors(task)).allMatch(seen::get),
                    "places an activity before its predecessor");
            seen.set(task);
        }
    }

    private void checkChoices(Network network) {
        int policies = CrewPolicy.values().length;
        for (int task = 0; task < network.size(); task++) {
            require(below(modes[task], network.task(task).activity().modes().size()), "has an unknown mode");
            require(below(crewPolicies[task], policies), "has an unknown crew policy");
            require(Math.abs((long) notBefore[task]) <= Time.HORIZON, "has a start beyond the horizon");
        }
        for (int choice = 0; choice < alternatives.length; choice++) {
            require(
                    below(
                            alternatives[choice],
                            network.choices().get(choice).makers().size()),
                    "has an unknown maker");
        }
        require(stints.keySet().stream().allMatch(task -> below(task, network.size())), "staffs an unknown activity");
        require(below(forecast, Time.HORIZON + 1), "has a forecast beyond the horizon");
    }

    private void checkWorkforce(Scenario scenario) {
        workforce
                .counts()
                .forEach((id, count) -> require(
                        scenario.resources().stream()
                                .anyMatch(resource ->
                                        resource.id().equals(id) && count >= resource.min() && count <= resource.max()),
                        "has a head count that the scenario does not allow"));
    }

    private static boolean below(int value, int limit) {
        return value >= 0 && value < limit;
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException("The plan " + otherwise + ".");
        }
    }
}
