package org.sbop.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sbop.e2e.WebPage.eventually;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.sbop.browser.Chromium;

/** Gives each class of tests headless Chromium on the page of a {@code ./sbop serve} of its own. */
@Timeout(300)
abstract class ServedPage {
    static final String TOKEN = "the-token-of-the-web-page-tests";
    /** Two fitters build a pump each on Monday, from 06:00 to 12:00, for 480 in all. */
    static final String PUMPS = """
            name: Pumps
            start: 2027-03-01 06:00
            resources:
              - {id: fitters, count: 2, rate: 40}
            activities:
              - {product: pump, id: casing, duration: 4h, needs: {fitters: 1}}
              - {product: pump, id: rotor, after: [casing], duration: 2h, needs: {fitters: 1}}
            orders:
              - {id: A, product: pump, due: 2027-03-01 12:00, penalty: 2400}
              - {id: B, product: pump, due: 2027-03-01 14:00, penalty: 240}
            """;

    @TempDir
    static Path folder;

    static Sbop sbop;
    static Sbop.Running server;
    static String address;
    static WebPage page;

    @BeforeAll
    static void prepare() {
        sbop = new Sbop(folder).with("SBOP_TOKEN", TOKEN);
    }

    /** Not before all, or a missing browser would not count as skipped tests. */
    @BeforeEach
    void openTheStart() throws IOException {
        if (page == null) {
            page = new WebPage(Chromium.start());
            serve(0);
        }
        page.browser().get(address + "#/");
        page.browser().executeScript("localStorage.setItem('sbop.token', arguments[0])", TOKEN);
        page.browser().navigate().refresh();
        page.expect("h1", "What do you want to plan?");
    }

    @AfterEach
    void noErrorAndNothingThatThePolicyRefused() {
        if (page != null) {
            assertThat(page.errors()).isEmpty();
        }
    }

    @AfterAll
    static void quit() throws InterruptedException {
        if (page != null) {
            page.browser().quit();
            page = null;
        }
        if (server != null) {
            server.process().destroyForcibly().waitFor();
        }
    }

    static void serve(int port) throws IOException {
        server = sbop.start("serve", "--port", "" + port);
        eventually(() -> assertThat(Files.readString(server.out()))
                .as(Files.readString(server.err()))
                .endsWith("/\n"));
        address = Files.readString(server.out()).replace("SBOP is ready at", "").strip();
    }

    static Path file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    static void simulate(String scenario) throws IOException {
        simulate(file("hall.yaml", scenario));
    }

    static void simulate(Path scenario) {
        page.choose(scenario);
        page.click("Simulate one rule");
        page.find(".run-form [type=submit]").click();
        page.find(".gantt canvas");
    }
}
