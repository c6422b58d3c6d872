package org.sbop.boot;

import java.io.IOException;
import java.io.Reader;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Stream;

/** The folder that the build fills with bundles and settings. */
final class Distribution {
    private final Path folder;

    private Distribution(Path folder) {
        this.folder = folder;
    }

    static Distribution ofThisJar() throws IOException {
        try {
            Path jar = Path.of(Distribution.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            return new Distribution(Objects.requireNonNull(jar.getParent()));
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }

    Path api() {
        return folder.resolve("bundles/sbop.core.api.jar");
    }

    Map<String, String> frameworkSettings() throws IOException {
        Map<String, String> settings = read("framework.properties");
        settings.put("sbop.home", home());
        settings.replaceAll(System::getProperty);
        return settings;
    }

    /** The jars that the command loads, by name; that puts Felix's services before SBOP's own bundles. */
    List<Path> bundlesFor(List<String> arguments) throws IOException {
        Map<String, String> commandsByPrefix = read("commands.properties");
        try (Stream<Path> files = Files.list(folder.resolve("bundles"))) {
            return files.filter(jar -> loads(arguments, jar.getFileName().toString(), commandsByPrefix))
                    .sorted()
                    .toList();
        }
    }

    private static boolean loads(List<String> arguments, String jar, Map<String, String> commandsByPrefix) {
        return commandsByPrefix.entrySet().stream()
                .filter(line -> jar.startsWith(line.getKey()))
                .max(Map.Entry.comparingByKey())
                .map(line -> List.of(line.getValue().split("\\s+", -1)))
                .map(words -> words.stream().anyMatch(word -> applies(word, arguments)))
                .orElse(true);
    }

    /** A word names a command; with a star at one end, it stands for any argument that ends or begins so. */
    private static boolean applies(String word, List<String> arguments) {
        if (!word.contains("*")) {
            return arguments.indexOf(word) == 0;
        }
        String part = word.replace("*", "");
        return part.isEmpty()
                || arguments.stream()
                        .map(argument -> argument.toLowerCase(Locale.ROOT))
                        .anyMatch(
                                argument -> word.startsWith("*") ? argument.endsWith(part) : argument.startsWith(part));
    }

    private static String home() {
        String named = System.getenv("SBOP_HOME");
        if (named != null && !named.isEmpty()) {
            return named;
        }
        return System.getenv().getOrDefault("HOME", System.getProperty("user.home")) + "/.sbop";
    }

    private Map<String, String> read(String name) throws IOException {
        Properties properties = new Properties();
        try (Reader reader = Files.newBufferedReader(folder.resolve(name))) {
            properties.load(reader);
        }
        Map<String, String> values = new HashMap<>();
        properties.forEach(
                (key, value) -> values.put(key.toString(), value.toString().strip()));
        return values;
    }
}
