package org.sbop.jdbc;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.apache.derby.jdbc.EmbeddedDriver;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.BadInputException;

/** The drivers in a folder of jars, and Derby's embedded one. */
final class Drivers implements AutoCloseable {
    private static final String DERBY_LOG = "derby.stream.error.method";

    private final Path folder;
    private @Nullable URLClassLoader jars;
    private @Nullable Driver derby;

    Drivers(Path folder) {
        this.folder = folder;
    }

    synchronized Driver of(Address address) throws SQLException {
        String url = address.url();
        if (url.startsWith("jdbc:derby:") && !url.startsWith("jdbc:derby://")) {
            return derby();
        }
        try {
            for (Driver driver : ServiceLoader.load(Driver.class, jars())) {
                if (driver.acceptsURL(url)) {
                    return driver;
                }
            }
        } catch (IOException | ServiceConfigurationError | LinkageError e) {
            throw new BadInputException(
                    folder.toString(),
                    "A driver cannot be loaded: " + e + ".",
                    "Use jars for this version of Java, with all that they depend on.");
        }
        throw new BadInputException(
                address.shown(), "No driver takes this URL.", "Check it, or put the driver's jar into " + folder + ".");
    }

    private URLClassLoader jars() throws IOException {
        if (jars == null) {
            List<URL> urls = new ArrayList<>();
            if (Files.isDirectory(folder)) {
                try (Stream<Path> files = Files.list(folder)) {
                    for (Path jar : files.filter(file -> file.toString().endsWith(".jar"))
                            .sorted()
                            .toList()) {
                        urls.add(jar.toUri().toURL());
                    }
                }
            }
            jars = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
        }
        return jars;
    }

    private Driver derby() {
        if (derby == null) {
            // Or else Derby leaves a derby.log in the working folder.
            if (System.getProperties().stringPropertyNames().stream()
                    .noneMatch(key -> key.startsWith("derby.stream."))) {
                System.setProperty(DERBY_LOG, "java.io.OutputStream.nullOutputStream");
            }
            derby = new EmbeddedDriver();
        }
        return derby;
    }

    @Override
    public synchronized void close() throws IOException {
        if (derby != null) {
            try {
                derby.connect("jdbc:derby:;shutdown=true", new Properties());
            } catch (SQLException stopped) {
                // Derby reports even a clean shutdown this way.
                derby = null;
            }
        }
        if (jars != null) {
            jars.close();
            jars = null;
        }
    }
}
