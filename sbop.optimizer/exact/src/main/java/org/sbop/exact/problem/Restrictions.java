package org.sbop.exact.problem;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.sbop.api.model.Activity;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Feature;
import org.sbop.api.model.Network;
import org.sbop.api.model.Progress;
import org.sbop.api.model.Task;
import org.sbop.api.run.Run;

/** Names what the models cannot cover. */
public final class Restrictions {
    private static final Set<Feature> MODELLED = EnumSet.of(
            Feature.SHIFTS,
            Feature.ABSENCES,
            Feature.MIXED_SKILLS,
            Feature.SUBCONTRACTORS,
            Feature.QUALIFICATIONS,
            Feature.INTERRUPTION_RULES,
            Feature.BUDGETS,
            Feature.PER_ORDER_RESOURCES,
            Feature.ALTERNATIVES,
            Feature.SUPPLIES,
            Feature.HOLDS,
            Feature.LAGS,
            Feature.PINNED_MODES_AND_CREWS,
            Feature.PROGRESS,
            Feature.PINNED_STARTS);

    /** Freedoms that the models do not use. Their plans are still sound, but prove nothing. */
    private static final Map<Feature, String> UNUSED = Map.of(
            Feature.WORKFORCE_CHANGES, "does not change the workforce or open optional shifts",
            Feature.CHANGING_QUALIFICATIONS, "does not use qualifications that have dates or conditions");

    private Restrictions() {}

    static void requireModelled(String strategy, Network network) {
        for (Feature feature : network.features()) {
            if (!MODELLED.contains(feature) && !UNUSED.containsKey(feature)) {
                throw new BadInputException(
                        "--strategy",
                        "The strategy '" + strategy + "' cannot model "
                                + feature.name().toLowerCase(Locale.ROOT).replace('_', ' ') + ".",
                        "Use the strategy 'auto'.");
            }
        }
    }

    /** One sentence, without its subject, for each kind of plan that the models leave out. */
    static List<String> of(Problem problem, boolean mixesCutShort) {
        List<String> found = new ArrayList<>();
        problem.network
                .features()
                .forEach(feature -> Optional.ofNullable(UNUSED.get(feature)).ifPresent(found::add));
        if (mixesCutShort) {
            found.add("tries only some of the crews that mix several calendars");
        }
        first(problem, task -> mayChangeCrew(problem, task))
                .ifPresent(task -> found.add("keeps one crew on activities that may replace theirs, such as " + task));
        first(problem, task -> hasOpenCrew(problem, task))
                .ifPresent(task ->
                        found.add("does not choose the crew of work under way that names none, such as " + task));
        return found;
    }

    public static void note(String strategy, Problem problem, Run run) {
        if (run.consulted()) {
            // The strategy that asked covers these things itself.
            return;
        }
        problem.restrictions.forEach(restriction ->
                run.note("The strategy '" + strategy + "' " + restriction + ", so it proves no bound here."));
        if (run.previous().isPresent()) {
            run.note("The models of the strategy '" + strategy + "' leave out the price of moving activities from the"
                    + " previous result; its plans are judged with that price.");
        }
    }

    private static Optional<Task> first(Problem problem, Predicate<Task> test) {
        return problem.network.tasks().stream().filter(test).findFirst();
    }

    private static boolean mayChangeCrew(Problem problem, Task task) {
        if (task.activity().interrupt() != Activity.Interrupt.REPLACE
                || problem.network.progress(task.index()).filter(Progress::done).isPresent()) {
            return false;
        }
        return problem.isBegun(task.index())
                || task.activity().modes().stream()
                        .flatMap(mode -> mode.needs().keySet().stream())
                        .flatMap(skill -> problem.staff.withSkill(skill, task.orderIndex()).stream())
                        .anyMatch(group -> group.duty.within(0, problem.until).length() < problem.until);
    }

    private static boolean hasOpenCrew(Problem problem, Task task) {
        List<Way> ways = problem.ways(task.index());
        return problem.network
                .progress(task.index())
                .filter(row ->
                        !ways.isEmpty() && (ways.size() > 1 || !ways.get(0).rigid()))
                .filter(row -> row.crew().units().size()
                        < ways.get(0).needs().stream().mapToInt(Way.Need::count).sum())
                .isPresent();
    }

    static void requireWays(String strategy, Problem problem) {
        first(
                        problem,
                        task -> task.activity().makes() == null
                                && !problem.isBegun(task.index())
                                && problem.ways(task.index()).isEmpty())
                .ifPresent(task -> {
                    throw new BadInputException(
                            task.activity().place(),
                            "The strategy '" + strategy + "' finds no crew for " + task
                                    + problem.restrictions.stream()
                                            .map(restriction -> "; it " + restriction)
                                            .collect(Collectors.joining())
                                    + ".",
                            "Use another strategy.");
                });
    }

    public static void requireSize(String strategy, long size, long most, String things) {
        if (size > most) {
            throw new BadInputException(
                    "--strategy",
                    String.format(
                            Locale.ROOT,
                            "The scenario is too large for the strategy '%s': it has %,d %s, and the limit is %,d.",
                            strategy,
                            size,
                            things,
                            most),
                    "Plan fewer orders at a time, or use the strategy 'auto'.");
        }
    }
}
