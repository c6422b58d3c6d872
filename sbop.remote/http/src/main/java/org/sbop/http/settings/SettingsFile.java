package org.sbop.http.settings;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.sbop.api.io.Source;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Fault;
import org.sbop.http.support.Problem;

/** {@code server.properties} in {@code SBOP_HOME}, checked. Its keys are those of {@link Limits}, and the listener's. */
public final class SettingsFile {
    private static final String NAME = "server.properties";
    private static final int HIGHEST_PORT = 65_535;
    private static final int LARGEST_UPLOAD_MB = Source.MOST_BYTES >> 20;
    private static final List<String> TEXTS = List.of("host", "allowed.hosts", "tls.keystore", "tls.password");

    private final Path file;
    private final Map<String, String> texts = new HashMap<>();
    private final Map<String, Integer> numbers = new HashMap<>();

    public SettingsFile(Path home) {
        file = home.resolve(NAME);
        Properties properties = new Properties();
        try {
            properties.load(new StringReader(new PrivateFile(file).read().replaceFirst("^\uFEFF", "")));
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInputException(file.toString(), "The file has a broken escape.", "Write \\ as \\\\.");
        }
        List<Fault> faults = new ArrayList<>();
        new TreeSet<>(properties.stringPropertyNames())
                .forEach(key -> take(key, properties.getProperty(key).strip()).ifPresent(faults::add));
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
    }

    public static Path home(BundleContext context) {
        return Path.of(Objects.requireNonNull(context.getProperty("sbop.home"), "The property sbop.home is not set"));
    }

    private static List<String> numberKeys() {
        return Stream.concat(
                        Stream.of("port"),
                        Stream.of(Limits.class.getDeclaredMethods())
                                .filter(setting -> setting.getReturnType() == int.class)
                                .map(setting -> setting.getName().replace('_', '.'))
                                .sorted())
                .toList();
    }

    private Optional<Fault> take(String key, String value) {
        if (TEXTS.contains(key)) {
            if (!value.isEmpty()) {
                texts.put(key, value);
            }
        } else if (numberKeys().contains(key)) {
            int least = key.equals("port") ? 0 : 1;
            int most = switch (key) {
                case "port" -> HIGHEST_PORT;
                case "max.upload.mb" -> LARGEST_UPLOAD_MB;
                default -> Integer.MAX_VALUE;
            };
            long number = value.matches("\\d{1,10}") ? Long.parseLong(value) : -1;
            if (number < least || number > most) {
                return Optional.of(
                        new Fault(place(key), "'" + value + "' does not fit.", Problem.wholeNumberRemedy(least, most)));
            }
            numbers.put(key, (int) number);
        } else {
            return Optional.of(new Fault(
                    place(key),
                    "There is no such setting.",
                    "There are: " + String.join(", ", TEXTS) + ", " + String.join(", ", numberKeys()) + "."));
        }
        return Optional.empty();
    }

    String place(String key) {
        return file + ", " + key;
    }

    String host() {
        return texts.getOrDefault("host", "127.0.0.1");
    }

    int port() {
        return numbers.getOrDefault("port", 8080);
    }

    Optional<Path> keystore() {
        return Optional.ofNullable(texts.get("tls.keystore"))
                .map(name -> file.resolveSibling(name).toAbsolutePath());
    }

    String password() {
        return texts.getOrDefault("tls.password", "");
    }

    /** The configuration of {@link Limits#PID}. */
    public Map<String, Object> limits() {
        Map<String, Object> limits = new HashMap<>(numbers);
        limits.remove("port");
        limits.put("allowed.hosts", (host() + " " + texts.getOrDefault("allowed.hosts", "")).split("[,\\s]+", -1));
        return limits;
    }
}
