package org.sbop.http.queue;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.sbop.api.store.Ending;
import org.sbop.api.store.Page;
import org.sbop.api.store.Standing;
import org.sbop.api.store.Store;
import org.sbop.api.store.StoreException;
import org.sbop.api.store.StoredRun;
import org.sbop.http.Fakes;
import org.sbop.http.Service;
import org.sbop.http.job.Jobs;
import org.sbop.http.job.RequestOptions;
import org.sbop.http.job.StoredRequest;
import org.sbop.http.scenario.Scenarios;
import org.sbop.http.support.Platform;
import org.sbop.http.support.Problem;

class RunQueueTest {
    private static StoredRun run(StoredRun.State state) {
        return new StoredRun(
                "r",
                "s",
                1,
                StoredRun.Action.OPTIMIZE,
                new StoredRequest("Hall", "hall", new RequestOptions(Map.of())).text(),
                state,
                Instant.EPOCH,
                null,
                null,
                1,
                Standing.NONE,
                false,
                null);
    }

    @Test
    void aRunsEndWaitsForRoomOnTheDiskAndWarnsOnce() throws Exception {
        AtomicBoolean full = new AtomicBoolean(true);
        CompletableFuture<Ending> stored = new CompletableFuture<>();
        List<String> warnings = new CopyOnWriteArrayList<>();
        Store store = Fakes.of(
                Store.class,
                Map.of(
                        "runs", arguments -> new Page<>(List.of(run(StoredRun.State.QUEUED)), 1),
                        "start", arguments -> Optional.of(run(StoredRun.State.RUNNING)),
                        "versions", arguments -> List.of(),
                        "end",
                                arguments -> {
                                    if (full.getAndSet(false)) {
                                        throw new StoreException(StoreException.Reason.FULL, "The disk is full.", null);
                                    }
                                    stored.complete((Ending) arguments[1]);
                                    return Optional.of(run(StoredRun.State.FAILED));
                                }));

        try (Service service = new Service(Fakes.platform(store, null, warnings::add), Fakes.LIMITS, null, "1")) {
            service.start();

            assertThat(stored.get(1, TimeUnit.MINUTES).error()).contains("There is no scenario 's'");
        }
        assertThat(warnings).containsExactly("Run r: The disk is full.");
        assertThat(Problem.of(new StoreException(StoreException.Reason.FULL, "", null))
                        .status())
                .isEqualTo(507);
    }

    @Test
    void aRunThatFailsWhileTheServerStopsIsLeftToTheNextStart() throws Exception {
        AtomicReference<Execution> execution = new AtomicReference<>();
        List<Object> endings = new CopyOnWriteArrayList<>();
        Store store = Fakes.of(
                Store.class,
                Map.of(
                        "start", arguments -> Optional.of(run(StoredRun.State.RUNNING)),
                        "versions",
                                arguments -> {
                                    execution.get().suspend();
                                    throw new IllegalStateException("The store's bundle has stopped.");
                                },
                        "end",
                                arguments -> {
                                    endings.add(arguments[1]);
                                    return Optional.empty();
                                }));
        Platform platform = Fakes.platform(store, null, warning -> {});
        Jobs jobs = new Jobs(platform, new Scenarios(platform, Fakes.LIMITS), Fakes.LIMITS);
        List<StoredRun> announced = new CopyOnWriteArrayList<>();
        execution.set(new Execution(
                new Execution.Context(platform, jobs, null, null, null), run(StoredRun.State.QUEUED), announced::add));

        execution.get().execute();

        assertThat(announced).extracting(StoredRun::state).containsExactly(StoredRun.State.RUNNING);
        assertThat(endings).isEmpty();
    }
}
