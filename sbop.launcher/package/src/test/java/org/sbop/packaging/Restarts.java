package org.sbop.packaging;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/** Stops, updates and starts each of SBOP's bundles in a serving framework, in the middle of a run, and says what is left. */
final class Restarts {
    private static final String SERVER = "org.sbop.api.server.Server";
    private static final Pattern NOT_OURS = Pattern.compile(
            "ForkJoinPool.*|CompletableFutureDelayScheduler|Keep-Alive-Timer|Felix(Dispatch|Framework|StartLevel|Resolver).*|.*Equinox.*|Active Thread.*|EventAdmin Async.*|Bundle File Closer");

    private Restarts() {}

    /** Arguments: the folder of the examples, and the bundles. */
    public static void main(String[] arguments) throws Exception {
        Path folder = Path.of("").toAbsolutePath();
        Host host = new Host(folder);
        try {
            Set<Thread> before = Thread.getAllStackTraces().keySet();
            host.start(List.of(arguments).subList(1, arguments.length));
            work(host, arguments[0]);
            List<Bundle> own = host.bundles.stream()
                    .filter(bundle -> bundle.getSymbolicName().startsWith("sbop."))
                    .toList();
            for (Bundle bundle : own) {
                host.gogo("sbop:optimize --time 5m --strategy genetic '" + arguments[0] + "/hall.yaml'");
                bundle.stop();
                bundle.update();
                host.refresh(bundle);
                bundle.start();
                System.out.println("Updated " + bundle.getSymbolicName());
                restart(own, "sbop.launcher.gogo");
            }
            work(host, arguments[0]);
            for (int index = host.bundles.size() - 1; index >= 0; index--) {
                host.bundles.get(index).stop();
            }
            System.out.println("Threads left: " + threadsLeft(before));
            System.out.println("Files left open: " + openFiles(folder.resolve("home")));
        } finally {
            host.framework.stop();
            host.framework.waitForStop(0);
        }
    }

    /** It cancels the shell's runs, and numbers the next from 1. */
    private static void restart(List<Bundle> bundles, String name) throws BundleException {
        for (Bundle bundle : bundles) {
            if (bundle.getSymbolicName().equals(name)) {
                bundle.stop();
                bundle.start();
            }
        }
    }

    private static void work(Host host, String examples) throws Exception {
        Object server = host.service(SERVER);
        Host.call(server, "stop");
        URI address = (URI) Host.call(server, "start", 0);
        HttpURLConnection health =
                (HttpURLConnection) address.resolve("/health").toURL().openConnection();
        System.out.println("Health: " + health.getResponseCode());
        health.disconnect();
        int number = 0;
        for (String run : List.of(
                "--time 1s '%s/hall.yaml'",
                "--time 1s --strategy exact '%s/milling-table.yaml'", "--strategy nsga2 '%s/assembly-system.yaml'")) {
            host.gogo("sbop:optimize " + run.formatted(examples) + "; sbop:watch " + ++number);
        }
    }

    private static List<String> threadsLeft(Set<Thread> before) throws InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(10);
        List<String> left = new ArrayList<>();
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (!before.contains(thread) && !NOT_OURS.matcher(thread.getName()).matches()) {
                TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
                if (thread.isAlive()) {
                    left.add(thread.getName());
                }
            }
        }
        return left;
    }

    /** A lock on a file needs it open. */
    private static List<Path> openFiles(Path home) throws IOException {
        List<Path> open = new ArrayList<>();
        try (Stream<Path> descriptors = Files.list(Path.of("/proc/self/fd"))) {
            for (Path descriptor : descriptors.toList()) {
                if (Files.exists(descriptor)
                        && Files.readSymbolicLink(descriptor).startsWith(home)) {
                    open.add(Files.readSymbolicLink(descriptor));
                }
            }
        }
        return open;
    }
}
