package org.sbop.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The zip file, unpacked as a user would, under a path with spaces. */
class ZipTest {
    @TempDir
    static Path folder;

    private static Path sbop;

    @BeforeAll
    static void unpack() throws Exception {
        Path place = Files.createDirectories(folder.resolve("Program Files/50% für uns"));
        Programs.output(
                Programs.in(folder, "unzip", "-q", Programs.TARGET.resolve(Programs.NAME + ".zip"), "-d", place));
        sbop = place.resolve(Programs.NAME);
    }

    @Test
    void runsTheMainJobWithoutACompilerOrMaven() throws Exception {
        ProcessBuilder optimize = Programs.in(
                folder,
                sbop.resolve("sbop"),
                "optimize",
                sbop.resolve("examples/hall.yaml"),
                "--evaluations",
                "200",
                "--report",
                "report.html");
        optimize.environment().put("JAVA_OPTS", Programs.CHECK + " --limit-modules java.se,jdk.unsupported");

        assertThat(Programs.output(optimize))
                .contains("Best cost", "Wrote report.html")
                .doesNotContain("Building", "WARNING");
        assertThat(folder.resolve("report.html")).content().contains("<!DOCTYPE html>");
    }

    @Test
    void hasTheScriptForWindowsAndTheLicences() {
        assertThat(sbop.resolve("sbop.cmd")).content().contains("\r\n", "lib\\sbop.launcher.boot.jar");
        assertThat(sbop.resolve("LICENSE")).content().contains("Apache License");
    }

    @Test
    void aPlainJavaProgramUsesIt() throws Exception {
        assertThat(Programs.output(Programs.in(
                        folder,
                        Programs.JAVA,
                        Programs.CHECK,
                        "-cp",
                        sbop.resolve("lib/sbop.launcher.boot.jar"),
                        sbop.resolve("examples/PlanHall.java"),
                        sbop.resolve("examples/hall.yaml"))))
                .containsPattern("The plan costs [1-9]\\d+");
    }

    @Test
    void bashCompletesCommandsAndOptions() throws Exception {
        String script = """
                source <("$0" completion)
                try() { COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); COMP_LINE="$*"; _complete_sbop 2>/dev/null; echo "${COMPREPLY[*]}"; }
                try sbop opt
                try sbop optimize --str
                """;

        assertThat(Programs.output(Programs.in(folder, "bash", "-c", script, sbop.resolve("sbop")))
                        .lines())
                .containsExactly("optimize", "--strategy");
    }

    @Test
    void theIndexListsEveryBundleWithItsChecksum() throws Exception {
        String index = Files.readString(sbop.resolve("lib/index.xml"));
        try (Stream<Path> jars = Files.list(sbop.resolve("lib/bundles"))) {
            for (Path jar : jars.toList()) {
                byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(jar));
                assertThat(index.contains("\"bundles/" + jar.getFileName() + "\""))
                        .as("%s is listed", jar)
                        .isTrue();
                assertThat(index.contains(HexFormat.of().withUpperCase().formatHex(digest)))
                        .as("%s's checksum", jar)
                        .isTrue();
            }
        }
    }
}
