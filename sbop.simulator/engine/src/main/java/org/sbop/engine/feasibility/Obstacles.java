package org.sbop.engine.feasibility;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sbop.api.model.Absence;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Fault;
import org.sbop.api.model.Order;
import org.sbop.api.model.Task;
import org.sbop.api.model.Time;
import org.sbop.engine.crew.CrewMatcher;
import org.sbop.engine.crew.Demand;
import org.sbop.engine.crew.Hall;
import org.sbop.engine.crew.Probe;
import org.sbop.engine.crew.Viability;
import org.sbop.engine.tasks.Accounts;
import org.sbop.engine.tasks.Alternatives;
import org.sbop.engine.tasks.TaskTable;

/** Names the activities that must run and never can, each with its reason. */
public final class Obstacles {
    private final Hall hall;
    private final TaskTable table;
    private final Viability viability;
    private final Set<Fault> faults = new LinkedHashSet<>();
    private final boolean[] blamed;

    public Obstacles(Hall hall) {
        this.hall = hall;
        table = hall.table;
        viability = hall.viability();
        blamed = new boolean[table.size];
    }

    public List<Fault> find() {
        Alternatives alternatives = table.alternatives;
        for (int task = table.size - 1; task >= 0; task--) {
            int choice = alternatives.choiceOf[task];
            boolean productImpossible =
                    choice >= 0 && alternatives.isProduct[choice] && viability.firstViableMaker(choice) < 0;
            blamed[task] |= !viability.of(task) && (alternatives.certain(task) || productImpossible);
            for (int used : alternatives.used[task]) {
                if (blamed[task] && viability.firstViableMaker(used) < 0) {
                    Arrays.stream(alternatives.makers[used]).forEach(maker -> blamed[maker] = true);
                }
            }
        }
        Set<List<Object>> explained = new HashSet<>();
        for (Task task : table.network.tasks()) {
            if (blamed[task.index()]
                    && !alternatives.excluded(task.index())
                    && explained.add(
                            List.of(task.item().product().id(), task.activity().id()))) {
                explain(task);
            }
        }
        checkAccounts();
        checkHolds();
        return List.copyOf(faults);
    }

    private void explain(Task task) {
        int index = task.index();
        String subject = "Activity '" + task.activity().id() + "' of product '"
                + task.item().product().id() + "' can never run: ";
        for (int account : table.accounts.articles[index]) {
            if (table.accounts.sizes[account] == 0) {
                faults.add(table.accounts.shortage(account, 1, task.activity().place(), subject + "it needs"));
            }
        }
        if (hall.probe().usableModes(index).length == 0) {
            List<Fault> reasons = table.allowedModes(index)
                    .mapToObj(mode -> {
                        Fault reason = reason(index, table.firstSlot[index] + mode);
                        return new Fault(
                                "",
                                (table.modeCount(index) > 1 ? "in mode " + (mode + 1) + " " : "") + reason.problem(),
                                reason.remedy());
                    })
                    .toList();
            faults.add(new Fault(
                    task.activity().place(),
                    subject + reasons.stream().map(Fault::problem).collect(Collectors.joining("; ")) + ".",
                    reasons.get(0).remedy()));
        }
    }

    private String neverBack() {
        String names = table.scenario.absences().stream()
                .filter(absence -> absence.span().end() >= Time.HORIZON)
                .map(Absence::who)
                .distinct()
                .collect(Collectors.joining(", "));
        return names.isEmpty() ? "" : " Or end an absence: " + names + " never comes back.";
    }

    private Fault reason(int task, int slot) {
        Demand plain = hall.demands.of(slot, 0);
        Demand demand = hall.demands.widest(plain);
        Optional<Fault> tooFew = tooFewUnits(demand);
        if (tooFew.isPresent()) {
            return tooFew.get();
        }
        String needs = demand.needs.bySkill().entrySet().stream()
                .map(need -> need.getValue() + " '" + need.getKey() + "'")
                .collect(Collectors.joining(" and "));
        if (!demand.enoughUnits
                || !new CrewMatcher().pick(demand, demand.sources, demand.anyone, demand.paces.length - 1, null)) {
            return new Fault(
                    "",
                    "it needs " + needs
                            + " at once, but too few units have those skills, and each fills one need at a time",
                    "Add units, or lower the needs.");
        }
        Probe probe = hall.probe();
        int release = table.release[task];
        if (!probe.fits(task, plain, Activity.Interrupt.NEVER, 1, release)) {
            return new Fault(
                    "",
                    "the units for " + needs + " have no common shift"
                            + (plain.qualifications.length > 0 ? " while they are qualified" : "")
                            + (release > 0 ? " from " + table.scenario.dateTime(release) + " on" : ""),
                    "Give them shifts that overlap, or add units that have them." + neverBack());
        }
        int fits = 1;
        for (int fails = table.duration[slot]; fails - fits > 1; ) {
            int work = (fits + fails) >>> 1;
            if (probe.fits(task, plain, work, release)) {
                fits = work;
            } else {
                fails = work;
            }
        }
        String work = Time.format(table.duration[slot]);
        return table.interrupt[task] == Activity.Interrupt.NEVER
                ? new Fault(
                        "",
                        "it takes " + work + " in one piece, but no shift is long enough: the longest holds "
                                + Time.format(fits) + " of this work",
                        "Set 'interrupt' to wait or replace, or lengthen a shift.")
                : new Fault(
                        "",
                        "it takes " + work + ", but the shifts and qualifications of its crew run out after "
                                + Time.format(fits) + " of work",
                        "Add shifts, or extend the qualifications.");
    }

    private Optional<Fault> tooFewUnits(Demand demand) {
        Demand unpinned = hall.demands.widest(hall.demands.unpinned(demand));
        for (Map.Entry<String, Integer> need : demand.needs.bySkill().entrySet()) {
            int units = unpinned.shares.stream()
                            .filter(share -> share.skill().equals(need.getKey()))
                            .mapToInt(share -> share.team().count)
                            .sum()
                    + Arrays.stream(unpinned.sources)
                            .filter(source -> unpinned.skills[source.need()].equals(need.getKey()))
                            .mapToInt(source -> source.to() - source.from())
                            .sum();
            if (units < need.getValue()) {
                return Optional.of(new Fault(
                        "",
                        "it needs " + need.getValue() + " with the skill '" + need.getKey()
                                + "', but the hall has only " + units,
                        "Add units with that skill, or lower the need."));
            }
        }
        boolean pinFails = !demand.needs.fixed().bySkill().isEmpty() && !demand.enoughUnits && unpinned.enoughUnits;
        return pinFails
                ? Optional.of(new Fault(
                        "",
                        "its pinned crew " + demand.needs.fixed().units() + " does not fit its needs or the workforce",
                        "Correct the pin."))
                : Optional.empty();
    }

    /** What the tasks that certainly run need even in their most frugal modes. */
    private void checkAccounts() {
        Accounts accounts = table.accounts;
        long[] least = new long[accounts.sizes.length];
        Task[] firstUser = new Task[least.length];
        for (int task = 0; least.length > 0 && task < table.size; task++) {
            int[] modes = hall.probe().usableModes(task);
            if (table.alternatives.certain(task) && viability.of(task)) {
                int firstSlot = table.firstSlot[task];
                int[] pairs = accounts.draws[firstSlot + modes[0]];
                for (int i = 0; i < pairs.length; i += 2) {
                    int account = pairs[i];
                    least[account] += Arrays.stream(modes)
                            .map(mode -> amount(accounts.draws[firstSlot + mode], account))
                            .min()
                            .orElse(0);
                    firstUser[account] = firstUser[account] == null ? table.network.task(task) : firstUser[account];
                }
            }
        }
        for (int account = 0; account < least.length; account++) {
            if (least[account] > accounts.sizes[account]) {
                Activity user = firstUser[account].activity();
                faults.add(accounts.shortage(
                        account,
                        least[account],
                        user.place(),
                        "Activity '" + user.id() + "' cannot run in every order: all together need at least"));
            }
        }
    }

    private static int amount(int[] pairs, int account) {
        return IntStream.range(0, pairs.length / 2)
                .filter(pair -> pairs[2 * pair] == account)
                .map(pair -> pairs[2 * pair + 1])
                .sum();
    }

    private void checkHolds() {
        for (Order order : table.scenario.orders()) {
            order.holds().stream()
                    .filter(id -> hall.layout.ofResource(id).get(0).count == 0)
                    .forEach(id -> faults.add(new Fault(
                            "",
                            "Order '" + order.id() + "' can never start: it holds '" + id + "', which has no units.",
                            "Raise its count.")));
        }
    }
}
