package org.sbop.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.sbop.plugins.PluginJar;
import org.sbop.plugins.Plugins;

/** Plug-ins that are in the deploy folder when a command starts. */
@Timeout(300)
class DeployFolderTest {
    private static final String WAITING = Sbop.scenario("waiting-pays.yaml");

    @TempDir
    Path folder;

    @Test
    void aPluginIsUsableAtOnceBesideABrokenFile() throws Exception {
        Sbop sbop = new Sbop(folder);
        sbop.deploy("own.jar", new PluginJar("OWN", Plugins.Shortest.class).bytes());
        sbop.deploy("broken.jar", new byte[10]);

        Sbop.Ended ended =
                sbop.run("simulate", Sbop.HALL, "--rule", "OWN,LFT", "--json").withStatus(0);

        assertThat(ended.list("$.activities")).isNotEmpty();
        assertThat(ended.err()).containsOnlyOnce("broken.jar is not deployed");
    }

    @Test
    void aRuleThatThrowsIsNamedAndWhatItPrintsStaysOffStandardOutput() throws Exception {
        Sbop sbop = new Sbop(folder);
        sbop.deploy("faulty.jar", new PluginJar("FAULTY", Plugins.Throwing.class).bytes());

        Sbop.Ended ended = sbop.run("simulate", WAITING, "--rule", "FAULTY").withStatus(1);

        assertThat(ended.err()).contains("FAULTY", "out of order", "chatter");
        assertThat(ended.out()).isEmpty();
    }

    @Test
    void aStrategyThatFailsStillGivesTheBestPlan() throws Exception {
        Sbop sbop = new Sbop(folder);
        sbop.deploy("crashing.jar", new PluginJar("crashing", Plugins.Crashing.class).bytes());

        Sbop.Ended ended = sbop.run("optimize", Sbop.HALL, "--strategy", "crashing", "--json")
                .withStatus(1);

        assertThat(ended.err()).contains("crashing", "lost its way");
        assertThat(ended.list("$.activities")).isNotEmpty();
    }

    /** Event Admin warns if it is stopped during a delivery, and stopping Felix raises many events of its own. */
    @Test
    void eventAdminCarriesTheRunsEventsButNotTheFrameworks() throws Exception {
        Sbop sbop = new Sbop(folder);
        sbop.deploy(
                "listening.jar",
                new PluginJar("listening", Plugins.Listening.class)
                        .importing("org.osgi.service.event")
                        .property("event.topics", "*")
                        .bytes());

        Sbop.Ended ended =
                sbop.run("optimize", Sbop.HALL, "--evaluations", "300").withStatus(0);

        assertThat(ended.err()).contains("heard org/sbop/").doesNotContain("heard org/osgi/", "EventAdmin");
    }
}
