package org.sbop.engine.dispatch;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Mode;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Task;
import org.sbop.api.rule.Job;
import org.sbop.api.rule.Shop;
import org.sbop.engine.booking.RunState;
import org.sbop.engine.tasks.TaskTable;

/** A task as a rule sees it. */
final class JobView implements Job {
    static final int NOT_READY = -1;

    final int index;
    private final RunState state;
    private final OrderPaths paths;
    private final int readyAt;
    private final @Nullable Shop shop;

    JobView(RunState state, OrderPaths paths, int index, int readyAt, @Nullable Shop shop) {
        this.state = state;
        this.paths = paths;
        this.index = index;
        this.readyAt = readyAt;
        this.shop = shop;
    }

    @Override
    public Task task() {
        return state.table.network.task(index);
    }

    @Override
    public Mode mode() {
        return task().activity().modes().get(state.decisions.mode(index));
    }

    @Override
    public int duration() {
        return state.decisions.duration(index);
    }

    @Override
    public int crewSize() {
        return state.table.needsOfSlot(state.decisions.slot[index]).units();
    }

    @Override
    public int readyAt() {
        return readyAt == NOT_READY ? earliestStart() : readyAt;
    }

    @Override
    public int due() {
        return paths.due(index);
    }

    @Override
    public int earliestStart() {
        return paths.measuredFor(index).earliestStart[index];
    }

    @Override
    public int latestFinish() {
        return paths.measuredFor(index).latestFinish[index];
    }

    @Override
    public int tail() {
        return paths.tail(index);
    }

    @Override
    public List<Job> predecessors() {
        return running(state.table.network.predecessors(index));
    }

    @Override
    public List<Job> successors() {
        return running(state.table.network.successors(index));
    }

    private List<Job> running(int[] tasks) {
        List<Job> jobs = new ArrayList<>(tasks.length);
        for (int task : tasks) {
            if (state.decisions.runs[task]) {
                jobs.add(new JobView(state, paths, task, NOT_READY, shop));
            }
        }
        return jobs;
    }

    @Override
    public int followerCount() {
        return paths.countedFor(index).followers[index];
    }

    @Override
    public long followerWork() {
        return paths.countedFor(index).followerWork[index];
    }

    @Override
    public int orderSize() {
        return paths.measuredFor(index).orderSize[state.table.order[index]];
    }

    @Override
    public long orderWork() {
        return paths.measuredFor(index).orderWork[state.table.order[index]];
    }

    @Override
    public int orderCriticalPath() {
        return paths.measuredFor(index).orderEnd[state.table.order[index]]
                - task().order().dates().release();
    }

    @Override
    public int capacity(String skill) {
        Resource resource = state.table.resources.get(skill);
        if (resource != null && !resource.renewable()) {
            return resource.perOrder() ? TaskTable.countFor(task().order(), resource) : resource.count();
        }
        return state.hall.capacity(skill, state.table.order[index]);
    }

    @Override
    public boolean renewable(String skill) {
        Resource resource = state.table.resources.get(skill);
        return resource == null || resource.renewable();
    }

    @Override
    public Shop shop() {
        if (shop == null) {
            throw new IllegalStateException("only a rule whose dynamic() is true may ask for the shop");
        }
        return shop;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof JobView job && job.index == index;
    }

    @Override
    public int hashCode() {
        return index;
    }

    @Override
    public String toString() {
        return task().toString();
    }
}
