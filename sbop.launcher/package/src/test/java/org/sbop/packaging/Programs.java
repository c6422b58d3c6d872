package org.sbop.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs other programs to their end. */
final class Programs {
    static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
    static final Path TARGET = Path.of("target").toAbsolutePath();
    static final Path DIST = ROOT.resolve("sbop.launcher/dist/target/sbop");
    static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
    static final String NAME = "sbop-" + System.getProperty("sbop.version");

    /** With it, a contradicted bound fails the run. */
    static final String CHECK = "-Dsbop.check=bounds";

    private Programs() {}

    static ProcessBuilder in(Path folder, Object... command) {
        ProcessBuilder builder =
                new ProcessBuilder(Stream.of(command).map(Object::toString).toList()).directory(folder.toFile());
        builder.environment().put("SBOP_HOME", folder.resolve("home").toString());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        // The scripts of SBOP and of Karaf both read this.
        builder.environment().put("JAVA_OPTS", CHECK);
        return builder;
    }

    /** All that it printed; it must succeed. */
    static String output(ProcessBuilder builder) throws IOException, InterruptedException {
        Path log = Files.createTempFile(builder.directory().toPath(), "output", ".txt");
        Process process =
                builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        try {
            boolean ended = process.waitFor(3, TimeUnit.MINUTES);
            String output = Files.readString(log);
            assertThat(ended && process.exitValue() == 0)
                    .as("it succeeds, after:%n%s", output)
                    .isTrue();
            return output;
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }
}
