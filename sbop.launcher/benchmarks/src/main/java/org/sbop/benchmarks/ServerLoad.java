package org.sbop.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Twenty clients call a server without pause while it optimizes on every core. Prints errors and latencies, and ends with
 * status 1 if the target is missed.
 */
public final class ServerLoad {
    private static final int CLIENTS = 20;
    private static final double TARGET_MILLIS = 100;
    private static final int ACTIVITIES_PER_ORDER = 100;

    /** What a client does, in a thousand calls. */
    private enum Call {
        STATUS(900),
        LIST(60),
        HISTORY(20),
        RESULT(15),
        UPLOAD(5);

        final int weight;

        Call(int weight) {
            this.weight = weight;
        }
    }

    private record Sample(Call call, double millis) {}

    private final LoadedServer server;
    private final String hall;
    private final Collection<Sample> samples = new ConcurrentLinkedQueue<>();
    private final Collection<String> errors = new ConcurrentLinkedQueue<>();

    private ServerLoad(LoadedServer server, String hall) {
        this.server = server;
        this.hall = hall;
    }

    /** Takes the project's folder, the seconds, and the activities of a hall that is simulated meanwhile. */
    public static void main(String[] arguments) throws IOException, InterruptedException, ExecutionException {
        System.setProperty("http.maxConnections", String.valueOf(CLIENTS + 1));
        Path root = Path.of(arguments[0]);
        boolean met;
        try (LoadedServer server = new LoadedServer(root.resolve("sbop"))) {
            met = new ServerLoad(server, Files.readString(root.resolve("examples/hall.yaml")))
                    .measure(Integer.parseInt(arguments[1]), Integer.parseInt(arguments[2]));
        }
        System.exit(met ? 0 : 1);
    }

    private boolean measure(int seconds, int activities) throws IOException, InterruptedException, ExecutionException {
        String request = "{\"scenario\": \"" + upload(hall) + "\", \"time\": \"" + (seconds + 600) + "s\"}";
        String run = "api/runs/" + LoadedServer.value(server.call("api/runs", request), "id");
        await(run, "has_result", "true");
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
        List<Callable<Integer>> clients = new ArrayList<>();
        IntStream.range(0, CLIENTS).forEach(seed -> clients.add(() -> client(run, new Random(seed), end)));
        if (activities > 0) {
            clients.add(() -> simulateLargeHalls(activities, end));
        }
        long before = evaluations(run);
        long made;
        ExecutorService threads = Executors.newFixedThreadPool(clients.size());
        try {
            List<Future<Integer>> started =
                    clients.stream().map(threads::submit).toList();
            started.get(0).get();
            made = evaluations(run) - before;
            for (Future<Integer> client : started) {
                client.get();
            }
        } finally {
            threads.shutdown();
        }
        System.out.printf(
                Locale.ROOT,
                "%d clients for %d s on %d cores; the optimization made %,d evaluations meanwhile.%n",
                CLIENTS,
                seconds,
                Runtime.getRuntime().availableProcessors(),
                made);
        return report();
    }

    private int client(String run, Random random, long end) {
        List<Call> calls = Stream.of(Call.values())
                .flatMap(call -> Collections.nCopies(call.weight, call).stream())
                .toList();
        int count = 0;
        for (long began = System.nanoTime(); began < end; began = System.nanoTime(), count++) {
            Call call = calls.get(random.nextInt(calls.size()));
            try {
                String answer = switch (call) {
                    case STATUS -> server.call(run, "");
                    case LIST -> server.call(random.nextBoolean() ? "api/runs" : "api/scenarios", "");
                    case HISTORY -> server.call(run + "/history", "");
                    case RESULT -> server.call(run + "/result", "");
                    case UPLOAD -> upload(hall);
                };
                samples.add(new Sample(call, (System.nanoTime() - began) / 1e6));
                if (call == Call.STATUS && !LoadedServer.value(answer, "state").equals("running")) {
                    errors.add("The optimization is not running.");
                }
            } catch (IOException e) {
                errors.add(call + ": " + e);
            }
        }
        return count;
    }

    /** Keeps the store busy with large results. */
    private int simulateLargeHalls(int activities, long end) throws IOException, InterruptedException {
        String request = "{\"scenario\": \"" + upload(syntheticHall(activities)) + "\"}";
        int count = 0;
        for (long began = System.nanoTime(); began < end; began = System.nanoTime(), count++) {
            await("api/runs/" + LoadedServer.value(server.call("api/simulations", request), "id"), "state", "done");
            System.out.printf(
                    Locale.ROOT,
                    "Simulated and stored %,d activities in %.1f s.%n",
                    activities,
                    (System.nanoTime() - began) / 1e9);
        }
        return count;
    }

    private static String syntheticHall(int activities) {
        StringBuilder text = new StringBuilder("""
                sbop: 1
                name: Large synthetic hall
                start: 2027-03-15 06:00
                resources:
                  - {id: fitters, count: 60, skills: {fit: 1}, rate: 40}
                activities:
                  - {product: machine, id: a0, duration: 1h, needs: {fit: 1}}
                """);
        for (int i = 1; i < ACTIVITIES_PER_ORDER; i++) {
            text.append(String.format(
                    Locale.ROOT,
                    "  - {product: machine, id: a%d, after: [a%d], duration: %dh, needs: {fit: %d}}\n",
                    i,
                    i / 2,
                    1 + i % 3,
                    1 + i % 2));
        }
        text.append("orders:\n");
        for (int i = 0; i < activities; i += ACTIVITIES_PER_ORDER) {
            text.append("  - {id: o").append(i).append(", product: machine}\n");
        }
        return text.toString();
    }

    private String upload(String yaml) throws IOException {
        return LoadedServer.value(server.call("api/scenarios?name=hall.yaml", yaml), "id");
    }

    private long evaluations(String run) throws IOException {
        return Long.parseLong(LoadedServer.value(server.call(run, ""), "evaluations"));
    }

    private void await(String run, String key, String wanted) throws IOException, InterruptedException {
        long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(5);
        for (String state = server.call(run, "");
                !LoadedServer.value(state, key).equals(wanted);
                state = server.call(run, "")) {
            if (LoadedServer.value(state, "state").equals("failed") || System.nanoTime() > end) {
                throw new IOException("The run does not get there: " + state);
            }
            Thread.sleep(100);
        }
    }

    private boolean report() {
        System.out.printf("%-8s %9s %9s %9s %9s %9s%n", "call", "count", "p50 ms", "p95 ms", "p99 ms", "max ms");
        for (Call call : Call.values()) {
            double[] millis = sorted(call);
            System.out.printf(
                    Locale.ROOT,
                    "%-8s %9d %9.1f %9.1f %9.1f %9.1f%n",
                    call.name().toLowerCase(Locale.ROOT),
                    millis.length,
                    percentile(millis, 50),
                    percentile(millis, 95),
                    percentile(millis, 99),
                    percentile(millis, 100));
        }
        System.out.println("errors: " + errors.size());
        errors.stream().distinct().limit(10).forEach(System.out::println);
        boolean met = errors.isEmpty() && percentile(sorted(Call.STATUS), 95) < TARGET_MILLIS;
        System.out.println("The target, no error and status calls under 100 ms at the 95th percentile, is "
                + (met ? "met." : "missed."));
        return met;
    }

    private double[] sorted(Call call) {
        return samples.stream()
                .filter(sample -> sample.call() == call)
                .mapToDouble(Sample::millis)
                .sorted()
                .toArray();
    }

    private static double percentile(double[] sorted, int percent) {
        return sorted.length == 0 ? Double.NaN : sorted[(int) Math.ceil(sorted.length * percent / 100.0) - 1];
    }
}
