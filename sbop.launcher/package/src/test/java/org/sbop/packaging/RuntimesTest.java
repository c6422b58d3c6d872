package org.sbop.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The bundles in frameworks that know nothing of SBOP's launcher. */
class RuntimesTest {
    private static final Path RUNTIMES = Programs.TARGET.resolve("runtimes");
    private static final Path BUNDLES = Programs.DIST.resolve("bundles");
    private static final Path GOGO = RUNTIMES.resolve("org.apache.felix.gogo.runtime.jar");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"org.apache.felix.framework", "org.eclipse.osgi"})
    void theCoreBundlesAloneOptimizeAHall(String framework) throws Exception {
        List<Path> jars = new ArrayList<>(List.of(GOGO, BUNDLES.resolve("org.apache.felix.eventadmin.jar")));
        jars.addAll(feature("sbop-core"));
        jars.addAll(feature("sbop-shell"));
        Path hall = Programs.ROOT.resolve("sbop.launcher/itest/src/test/cases/milling-table-6.yaml");
        String script =
                "sbop:rules; sbop:optimize missing.yaml; sbop:watch 1; sbop:optimize --time 5m --strategy genetic '%1$s'; sbop:cancel 1; sbop:optimize --time 2s '%1$s'; sbop:runs; sbop:watch 2; sbop:save 2 result.json";

        String output = run(framework, Host.class, script.formatted(hall), jars);

        assertThat(output)
                .contains("Running in " + framework, "EDD", "missing.yaml", "There is no run 1.", "Wrote result.json")
                .containsPattern("ended \\(cancelled\\)|cancelled before it had a plan")
                .containsPattern("ended \\((time|optimal)\\), tardiness \\d")
                .doesNotContain("\tat ");
        assertThat(Programs.output(Programs.in(
                        folder,
                        Programs.JAVA,
                        Programs.CHECK,
                        "-jar",
                        Programs.DIST.resolve("sbop.launcher.boot.jar"),
                        "verify",
                        hall,
                        "result.json")))
                .contains("is valid");
    }

    @ParameterizedTest
    @ValueSource(strings = {"org.apache.felix.framework", "org.eclipse.osgi"})
    @EnabledOnOs(OS.LINUX)
    void everyBundleCanBeUpdatedWithoutLeavingAThreadOrALock(String framework) throws Exception {
        List<Path> jars = new ArrayList<>(List.of(GOGO));
        try (Stream<Path> all = Files.list(BUNDLES)) {
            jars.addAll(all.sorted().toList());
        }

        String output =
                run(framework, Restarts.class, Programs.ROOT.resolve("examples").toString(), jars);

        List<String> lines = output.lines().toList();
        assertThat(lines).contains("Updated sbop.core.store", "Threads left: []", "Files left open: []");
        assertThat(lines).as(output).filteredOn("Health: 200"::equals).hasSize(2);
        assertThat(lines)
                .as(output)
                .filteredOn(line -> line.matches("ended \\((time|optimal|finished)\\).*"))
                .hasSize(6);
    }

    @Test
    void theFeaturesOptimizeInKaraf() throws Exception {
        Programs.output(
                Programs.in(folder, "tar", "-xzf", RUNTIMES.resolve("apache-karaf.tar.gz"), "--strip-components=1"));
        // Karaf must take everything from the archive, and open no port.
        append(
                "etc/org.ops4j.pax.url.mvn.cfg",
                "org.ops4j.pax.url.mvn.repositories =",
                "org.ops4j.pax.url.mvn.localRepository = " + folder.resolve("empty"));
        append("etc/custom.properties", "karaf.shutdown.port = -1", "karaf.delay.console = true");
        append(
                "etc/org.apache.karaf.features.cfg",
                "featuresBoot = framework, log, system, feature, shell, bundle, kar");
        Path examples = Programs.ROOT.resolve("examples");
        Path script = Files.write(
                folder.resolve("script"),
                List.of(
                        "kar:install "
                                + Programs.TARGET
                                        .resolve(Programs.NAME + ".kar")
                                        .toUri(),
                        "sbop:optimize --time 1s '" + examples.resolve("hall.yaml") + "'",
                        "sbop:watch 1",
                        "sbop:optimize '" + examples.resolve("robotic-line.yaml") + "'",
                        "sbop:watch 2",
                        "feature:list -i --no-format",
                        "shutdown -f"));

        String output =
                Programs.output(Programs.in(folder, folder.resolve("bin/karaf")).redirectInput(script.toFile()));

        assertThat(output)
                .contains("ended (time), cost", "profit 1,794,700.00")
                .containsPattern("sbop-project.*Started");
    }

    private void append(String file, String... lines) throws IOException {
        Files.writeString(folder.resolve(file), "\n" + String.join("\n", lines) + "\n", StandardOpenOption.APPEND);
    }

    private String run(String framework, Class<?> main, String argument, List<Path> jars) throws Exception {
        Path jar = (framework.contains("felix") ? Programs.DIST : RUNTIMES).resolve(framework + ".jar");
        String classPath = jar + File.pathSeparator + Programs.TARGET.resolve("test-classes");
        Stream<Object> command = Stream.of(
                Programs.JAVA,
                Programs.CHECK,
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                // The searches in the background would take every core from the other tests.
                "-XX:ActiveProcessorCount=1",
                "-cp",
                classPath,
                main.getName(),
                argument);
        return Programs.output(
                Programs.in(folder, Stream.concat(command, jars.stream()).toArray()));
    }

    private static List<Path> feature(String name) throws IOException {
        String features = Files.readString(Path.of("src/main/karaf/features.xml"));
        int start = features.indexOf("name=\"" + name + "\"");
        return Pattern.compile("mvn:[^/]+/([^/]+)/")
                .matcher(features.substring(start, features.indexOf("\n  </feature>", start)))
                .results()
                .map(found -> BUNDLES.resolve(found.group(1) + ".jar"))
                .toList();
    }
}
