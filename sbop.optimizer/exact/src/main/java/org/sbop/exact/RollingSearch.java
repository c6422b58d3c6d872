package org.sbop.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sbop.api.model.Network;
import org.sbop.api.model.Order;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Simulation;
import org.sbop.api.run.Candidate;
import org.sbop.api.run.Run;
import org.sbop.exact.model.Model;
import org.sbop.exact.model.Solver;
import org.sbop.exact.model.Sum;
import org.sbop.exact.model.TimeTerms;
import org.sbop.exact.model.TwinOrders;
import org.sbop.exact.playback.Playback;
import org.sbop.exact.problem.Problem;
import org.sbop.exact.problem.Restrictions;
import org.sbop.exact.problem.Scope;
import org.sbop.exact.problem.Slot;
import org.sbop.exact.problem.Timetable;

/** Plans one batch of orders after another, around those before. */
final class RollingSearch {
    private final Run run;
    private final Problem problem;
    private final Network network;
    private final Playback playback;
    private final List<List<Integer>> batches = new ArrayList<>();

    RollingSearch(Run run, Problem problem, Simulation simulation, int batchSize) {
        this.run = run;
        this.problem = problem;
        network = problem.network;
        playback = new Playback(problem, simulation, run.goal());
        List<Order> orders = problem.scenario.orders();
        List<Integer> queue = IntStream.range(0, orders.size())
                .filter(order -> !tasksOf(order).allMatch(problem::isBegun))
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(order -> !cannotWait(order))
                        .thenComparingInt(order -> orders.get(order).dates().due())
                        .thenComparingInt(order -> orders.get(order).dates().release()))
                .toList();
        int size = Math.max(
                batchSize, (int) queue.stream().filter(this::cannotWait).count());
        for (int first = 0; first < queue.size(); first += size, size = batchSize) {
            List<Integer> batch = queue.subList(first, Math.min(queue.size(), first + size));
            long tasks =
                    batch.stream().mapToLong(order -> tasksOf(order).count()).sum();
            Restrictions.requireSize(RollingStrategy.NAME, tasks, ExactSearch.MOST_TASKS, "activities in one batch");
            batches.add(batch);
        }
    }

    private IntStream tasksOf(int order) {
        return IntStream.range(network.firstTask(order), network.firstTask(order + 1));
    }

    /** An earlier batch could take its pinned time, or the bay that it stands in. */
    private boolean cannotWait(int order) {
        boolean holds = !problem.scenario.orders().get(order).holds().isEmpty();
        return tasksOf(order)
                .anyMatch(task -> problem.pinnedStart(task) != Time.NONE || (holds && problem.isBegun(task)));
    }

    /**
     * Offers the run one plan, and returns what the planner should know about it.
     *
     * @param until the run's progress at which to be done
     */
    List<String> search(Solver solver, double until) {
        List<String> notes = new ArrayList<>();
        Timetable seed = playback.timetable(run.best().plan()).orElse(new Timetable(problem.size()));
        Timetable planned = new Timetable(problem.size());
        seed.tasks().filter(problem::isBegun).forEach(task -> planned.put(task, seed.get(task)));
        Timetable table = planned;
        int done = 0;
        int proven = 0;
        for (; done < batches.size() && !run.over() && run.progress() < until; done++) {
            Solver.Answer answer = solve(solver, table, seed, done, until);
            if (answer.best().isEmpty()) {
                break;
            }
            table = answer.best().get();
            proven += answer.settled() ? 1 : 0;
            run.endCycle(Map.of("batches", done + 1.0));
        }
        if (proven < batches.size()) {
            notes.add("The strategy 'rolling' solved " + proven + " of its " + batches.size()
                    + " batches to the optimum"
                    + (done < batches.size() ? ", and has no solution for the last " + (batches.size() - done) : "")
                    + ". More time, or fewer orders at a time, may help.");
        }
        Candidate found = playback.play(completed(table, seed, done));
        run.spend(Math.min(run.evaluationsLeft(), playback.takeEvaluations()));
        if (run.best().score().beats(found.score())) {
            notes.add("The plan of the strategy 'rolling' is worse than the one that it started from, which is kept.");
        }
        run.offer(found.plan(), found.score());
        run.endCycle(found.score().feasible() ? Map.of("rolling", found.score().value()) : Map.of());
        return notes;
    }

    /** Batches that are left follow as the seed had them, after all the others. */
    private Timetable completed(Timetable table, Timetable seed, int done) {
        Timetable whole = table.copy();
        int shift = table.end();
        batches.subList(done, batches.size()).stream()
                .flatMap(List::stream)
                .flatMapToInt(this::tasksOf)
                .filter(task -> seed.has(task) && !problem.isBegun(task))
                .forEach(task -> {
                    Slot slot = seed.get(task);
                    whole.put(
                            task,
                            new Slot(slot.mode(), slot.start() + shift, slot.end() + shift, List.of(), List.of()));
                });
        return whole;
    }

    /** Looks only as far ahead as the batch needs, which keeps calendars short. */
    private Solver.Answer solve(Solver solver, Timetable table, Timetable seed, int number, double until) {
        List<Integer> batch = batches.get(number);
        int seedEnd = batch.stream()
                .mapToInt(order -> seed.end(network.firstTask(order), network.firstTask(order + 1)))
                .max()
                .orElse(0);
        long limit = problem.calendars ? Math.max(table.end(), seedEnd) + 7L * Time.DAY : problem.until;
        boolean anySolution = false;
        while (true) {
            Model model = model(table, number, limit);
            double share = Math.max(0, until - run.progress()) / Math.max(1e-9, 1 - run.progress());
            Solver.Answer answer = solver.solve(
                    model,
                    Solver.settings(run, anySolution ? share : share / (batches.size() - number))
                            .setStopAfterFirstSolution(anySolution));
            run.spend(Math.min(run.evaluationsLeft(), Math.max(1, answer.effort())));
            if (answer.best().isPresent() || run.over() || (answer.settled() ? limit >= problem.until : anySolution)) {
                return answer;
            }
            anySolution |= !answer.settled();
            limit = answer.settled() ? 2 * limit : limit;
        }
    }

    private Model model(Timetable table, int number, long limit) {
        Scope scope = new Scope(problem, table);
        List<Integer> batch = batches.get(number);
        batch.forEach(order -> scope.openOrder(order, Scope.Freedom.FREE, 0, limit));
        batches.subList(number + 1, batches.size()).stream()
                .flatMap(List::stream)
                .forEach(order -> scope.openOrder(order, Scope.Freedom.LATER, 0, 0));
        Model model = new Model(problem, scope, true);
        new TwinOrders(problem, batch.stream().mapToInt(order -> order)).order(model);
        // The paper's (18): K times the aim, plus the ends, with K so large that the ends only break ties.
        double weight = batch.size() * (problem.ticks(problem.until) + 1.0);
        Sum objective =
                problem.aim.sumsEnds() ? new Sum() : TimeTerms.aim(model).times(weight);
        TimeTerms.addEnds(model, objective).minimizeIn(model.cp);
        return model;
    }
}
