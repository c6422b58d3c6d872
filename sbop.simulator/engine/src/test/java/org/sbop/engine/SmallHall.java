package org.sbop.engine;

import java.util.List;
import org.sbop.api.model.Fault;
import org.sbop.api.model.Network;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Outcome;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Schedule;
import org.sbop.api.plan.Workforce;
import org.sbop.api.rule.Named;
import org.sbop.rules.Catalogue;
import org.sbop.testkit.Halls;

/** A small scenario, simulated and verified. It starts on a Monday at midnight, and times are in hours. */
final class SmallHall {
    final Network network;
    final Plan plan;

    SmallHall(String yaml) {
        network = new Network(Halls.read(yaml));
        plan = new Plan(network);
    }

    SmallHall by(Plan.Method method) {
        plan.setMethod(method);
        return this;
    }

    SmallHall rule(String name) {
        plan.setRules(List.of(new Named<>(name, Catalogue.dispatchRules().get(name))));
        return this;
    }

    Outcome outcome() {
        return Simulations.ENGINE.open(network).run(plan);
    }

    private Schedule.Entry entry(String task) {
        return Simulations.verified(network, outcome()).entries().stream()
                .filter(entry ->
                        network.find(entry.task()).orElseThrow().toString().equals(task))
                .findFirst()
                .orElseThrow();
    }

    double start(String task) {
        return (double) entry(task).start() / Time.HOUR;
    }

    double end(String task) {
        return (double) entry(task).end() / Time.HOUR;
    }

    List<String> crew(String task) {
        return entry(task).segments().get(0).crew().units();
    }

    List<String> obstacles() {
        return Simulations.ENGINE.obstacles(network, Workforce.UNCHANGED).stream()
                .map(Fault::toString)
                .toList();
    }
}
