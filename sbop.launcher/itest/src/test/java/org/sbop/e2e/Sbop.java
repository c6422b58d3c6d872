package org.sbop.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.jayway.jsonpath.JsonPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.awaitility.Awaitility;

/** Runs the real {@code ./sbop} in a working folder of its own, which also holds its home and temporary files. */
final class Sbop {
    static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
    static final Path CASES = Path.of("src/test/cases").toAbsolutePath();
    static final String HALL = ROOT.resolve("examples/hall.yaml").toString();
    /** These processes end before an optimizing compiler or a large heap pays, and share the cores with other tests. */
    private static final String SHORT_LIVED =
            "-XX:TieredStopAtLevel=1 -XX:CompileThresholdScaling=4 -XX:+UseSerialGC -XX:NewSize=32m -XX:ActiveProcessorCount=1";

    private static final Duration LIMIT = Duration.ofMinutes(2);

    private final Path folder;
    private final Map<String, String> environment = new HashMap<>();
    private Path script = ROOT.resolve("sbop");

    Sbop(Path folder) {
        this.folder = folder;
        environment.put("SBOP_HOME", folder.resolve("home").toString());
        environment.put("SBOP_NO_REBUILD", "1");
        environment.put("JAVA_OPTS", SHORT_LIVED);
    }

    static String scenario(String name) {
        return CASES.resolve(name).toString();
    }

    Sbop with(String variable, String value) {
        environment.put(variable, value);
        return this;
    }

    Sbop withJavaOptions(String options) {
        return with("JAVA_OPTS", SHORT_LIVED + " " + options);
    }

    Sbop through(Path otherScript) {
        script = otherScript;
        return this;
    }

    void deploy(String file, byte[] content) throws IOException {
        Files.write(Files.createDirectories(folder.resolve("home/deploy")).resolve(file), content);
    }

    Ended run(String... arguments) throws IOException, InterruptedException {
        return start(arguments).end();
    }

    Running start(String... arguments) throws IOException {
        // A build that runs in the background ignores SIGINT, and its children would inherit that.
        List<String> command = new ArrayList<>(
                List.of("perl", "-e", "$SIG{INT} = 'DEFAULT'; exec {$ARGV[0]} @ARGV", script.toString()));
        command.addAll(List.of(arguments));
        Path out = Files.createTempFile(folder, "out", ".txt");
        Path err = Files.createTempFile(folder, "err", ".txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().keySet().removeAll(List.of("SBOP_DEBUG", "JAVA_OPTS"));
        builder.environment().putAll(environment);
        // A contradicted bound fails the run.
        builder.environment().merge("JAVA_OPTS", " -Dsbop.check=bounds", String::concat);
        return new Running(builder.start(), out, err);
    }

    record Running(Process process, Path out, Path err) {
        void awaitOnStandardError(String text) throws IOException {
            Awaitility.await(text)
                    .atMost(LIMIT)
                    .until(() -> !process.isAlive() || Files.readString(err).contains(text));
            assertThat(Files.readString(err)).contains(text);
        }

        void signal(String name) throws IOException, InterruptedException {
            assertThat(new ProcessBuilder("sh", "-c", "kill -s " + name + " " + process.pid())
                            .start()
                            .waitFor())
                    .isZero();
        }

        /** However it ends, it shows no stack trace. */
        Ended end() throws IOException, InterruptedException {
            try {
                assertThat(process.waitFor(LIMIT.toSeconds(), TimeUnit.SECONDS))
                        .as("the process ends")
                        .isTrue();
            } finally {
                process.destroyForcibly();
            }
            Ended ended = new Ended(process.exitValue(), Files.readString(out), Files.readString(err));
            assertThat(ended.out() + ended.err()).doesNotContain("\tat ");
            return ended;
        }
    }

    record Ended(int status, String out, String err) {
        Ended withStatus(int expected) {
            assertThat(status).as("the exit status, after %s", err).isEqualTo(expected);
            return this;
        }

        Object json(String path) {
            assertThat(out).as("standard output").matches("(?s)[\\[{].*[\\]}]\\s*");
            return JsonPath.read(out, path);
        }

        List<Object> list(String path) {
            return List.copyOf((List<?>) json(path));
        }

        double number(String path) {
            return ((Number) json(path)).doubleValue();
        }
    }
}
