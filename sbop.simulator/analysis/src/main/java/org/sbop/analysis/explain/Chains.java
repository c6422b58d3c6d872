package org.sbop.analysis.explain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Order;
import org.sbop.api.model.Task;
import org.sbop.api.plan.Schedule.Entry;
import org.sbop.api.result.Explanation;
import org.sbop.api.result.Explanation.Link;
import org.sbop.api.result.Explanation.Wait;
import org.sbop.api.result.WaitCause;

/** The chains of one schedule. They run into each other, so each link is worked out once. Not thread-safe. */
public final class Chains {
    private record Step(Link link, @Nullable Task previous) {}

    private final ScheduleIndex schedule;
    private final List<WaitCause> constraints;
    private final WaitWording wording;
    private final Map<Task, Step> steps = new HashMap<>();

    public Chains(ScheduleIndex schedule, List<WaitCause> constraints) {
        this.schedule = schedule;
        this.constraints = constraints;
        wording = new WaitWording(schedule.network.scenario());
    }

    public Explanation of(Order order) {
        List<Link> chain = new ArrayList<>();
        // Ends never grow on the way back, but activities without duration can share one.
        BitSet seen = new BitSet();
        Task task = schedule.last(order.id()).orElse(null);
        while (task != null && !seen.get(task.index())) {
            seen.set(task.index());
            Step step = steps.computeIfAbsent(task, this::step);
            chain.add(step.link());
            task = step.previous();
        }
        int end = chain.isEmpty() ? order.dates().release() : chain.get(0).end();
        Collections.reverse(chain);
        return new Explanation(order.id(), end, order.dates().due(), chain);
    }

    public Link of(Task task) {
        return steps.computeIfAbsent(task, this::step).link();
    }

    private Step step(Task task) {
        Entry entry = schedule.entry(task);
        Waiting waiting = new Waiting(schedule, constraints, task);
        List<Wait> waits = DelayGroup.merge(waiting.delays()).stream()
                .map(group -> wording.describe(group, task, entry))
                .toList();
        return new Step(
                new Link(task.id(), entry.start(), entry.end(), waits),
                waiting.previous().orElse(null));
    }
}
