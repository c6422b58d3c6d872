package org.sbop.boot;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/**
 * SBOP inside a plain Java program, with the same bundles and plug-ins as {@code sbop optimize}. Put this class's jar
 * on the class path, and leave it in its distribution. Thread-safe.
 */
public final class Sbop implements AutoCloseable {
    private final Container container;

    private Sbop(Container container) {
        this.container = container;
    }

    /** Starts a framework of its own, which takes about a second. */
    public static Sbop start() throws IOException {
        Distribution distribution = Distribution.ofThisJar();
        Map<String, String> settings = distribution.frameworkSettings();
        List<Path> jars = new ArrayList<>(distribution.bundlesFor(List.of("embedded")));
        // The program and the bundles must see the same classes, so the class path provides the api.
        Path api = distribution.api();
        jars.remove(api);
        try (JarFile jar = new JarFile(api.toFile())) {
            settings.put(
                    Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                    jar.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE));
        }
        Container container = new Container(settings);
        try {
            container.start(jars);
        } catch (BundleException e) {
            container.stop();
            throw new IOException("SBOP could not start: " + e.getMessage(), e);
        }
        return new Sbop(container);
    }

    /**
     * A service of the api, such as {@code Formats}, {@code Planner}, {@code Designer} or {@code Reporter}.
     *
     * @throws IllegalStateException if no bundle provides it
     */
    public <T> T service(Class<T> type) {
        return type.cast(container.service(type, "(objectClass=" + type.getName() + ")"));
    }

    /** Cancels the runs that are under way, and stops the framework. */
    @Override
    public void close() {
        container.stop();
    }
}
