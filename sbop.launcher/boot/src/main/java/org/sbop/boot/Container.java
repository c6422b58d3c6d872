package org.sbop.boot;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.felix.framework.Felix;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;

/** One Felix with a bundle cache of its own, so that any number of processes can run at once. */
final class Container {
    private static final long MILLIS_TO_STOP = 10_000;

    private final Path cache;
    private final Framework felix;

    Container(Map<String, String> settings) throws IOException {
        cache = Files.createTempDirectory("sbop-");
        Map<String, String> all = new HashMap<>(settings);
        all.put(Constants.FRAMEWORK_STORAGE, cache.toString());
        felix = new Felix(all);
    }

    synchronized void start(List<Path> jars) throws BundleException {
        felix.start();
        List<Bundle> bundles = new ArrayList<>();
        for (Path jar : jars) {
            // A reference is read in place and not copied to the cache.
            bundles.add(felix.getBundleContext()
                    .installBundle("reference:file:" + jar.toUri().getRawPath()));
        }
        for (Bundle bundle : bundles) {
            if (hasWorkToStart(bundle)) {
                bundle.start(Bundle.START_TRANSIENT);
            }
        }
    }

    /** A plain library is resolved once something imports it. */
    private boolean hasWorkToStart(Bundle bundle) {
        if (List.of(felix.getBundleContext().getProperty("sbop.libraries").split("\\s+", -1))
                .contains(bundle.getSymbolicName())) {
            return false;
        }
        var headers = bundle.getHeaders("");
        return headers.get(Constants.BUNDLE_ACTIVATOR) != null || headers.get("Service-Component") != null;
    }

    synchronized Object service(Class<?> type, String filter) {
        BundleContext context = felix.getBundleContext();
        try {
            ServiceReference<?>[] found = context.getServiceReferences(type.getName(), filter);
            Object service = found == null ? null : context.getService(found[0]);
            if (service == null) {
                throw new IllegalStateException("No bundle provides the service " + filter);
            }
            return service;
        } catch (InvalidSyntaxException e) {
            throw new IllegalArgumentException(filter, e);
        }
    }

    /** Deactivates every component, and deletes the cache. */
    synchronized void stop() {
        try {
            felix.stop();
            felix.waitForStop(MILLIS_TO_STOP);
            try (Stream<Path> files = Files.walk(cache)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.deleteIfExists(file);
                }
            }
        } catch (BundleException | IOException | UncheckedIOException e) {
            System.err.println("sbop: Felix did not stop cleanly: " + e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
