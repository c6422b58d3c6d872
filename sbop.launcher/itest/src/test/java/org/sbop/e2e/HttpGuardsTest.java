package org.sbop.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the server refuses. One server serves all tests. */
class HttpGuardsTest {
    private static final byte[] NOTHING = {};
    private static final String SECRET = "what-only-the-server-can-read";

    @TempDir
    static Path folder;

    private static HttpApi api;
    private static String pump;

    @BeforeAll
    static void start() throws Exception {
        HttpApi.settings(folder, "allowed.hosts = plans.test\nmax.upload.mb = 1\n");
        api = new HttpApi(folder);
        pump = HttpRoutesTest.read("overtime.yaml");
    }

    @AfterAll
    static void stop() throws Exception {
        Sbop.Ended ended = api.terminate().withStatus(0);
        assertThat(ended.out() + ended.err()).doesNotContain(api.token(), "code=", "warning");
    }

    @Test
    void everyOperationButThreeNeedsATokenAndOnlyTheFullOneChangesAnything() throws Exception {
        String reader = HttpApi.sbop(folder)
                .run("token", "--read-only", "board")
                .withStatus(0)
                .out()
                .strip();

        for (String operation : api.operations()) {
            String[] call = operation.replaceAll("\\{\\w+}", "x").split(" ", -1);
            if (!List.of("/health", "/openapi.json", "/login").contains(call[1])) {
                api.send(call[0], call[1] + "?token=" + api.token(), NOTHING, "Authorization", "Bearer wrong")
                        .expect(401);
                if (!call[0].equals("GET") || call[1].equals("/api/backup")) {
                    api.send(call[0], call[1], NOTHING, "Authorization", "Bearer " + reader)
                            .expect(403);
                }
            }
        }
        assertThat(api.send("GET", "/api/server", NOTHING, "Authorization", "Bearer " + reader)
                        .at("$.access"))
                .isEqualTo("read-only");
        api.post("/login", "{'code': '" + api.token() + "'}").expect(401);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve("home/token"))))
                .isEqualTo("rw-------");
    }

    @Test
    void otherSitesGetNothing() throws Exception {
        api.send("GET", "/api/runs", NOTHING, "Origin", "http://other.test").expect(403);
        api.send("OPTIONS", "/api/runs", NOTHING, "Origin", "null", "Access-Control-Request-Method", "POST")
                .expect(403);
        api.send("GET", "/api/runs", NOTHING, "Origin", "http://" + api.url.getAuthority())
                .expect(200);

        assertThat(raw("GET / HTTP/1.1\r\nHost: other.test")).startsWith("HTTP/1.1 403");
        assertThat(raw("GET / HTTP/1.1\r\nHost: plans.test:80"))
                .startsWith("HTTP/1.1 200")
                .contains("default-src 'none'", "frame-ancestors 'none'", "nosniff")
                .doesNotContain("Access-Control", "Set-Cookie");
    }

    @Test
    void namesStayText() throws Exception {
        String name = "<script>\"Größe\"</script>";
        HttpApi.Reply scenario = api.upload("../a\"\r\nSet-Cookie: b.yaml", pump + "name: '" + name + "'\n")
                .expect(201);
        String run = api.start("/api/simulations", scenario.id(), "");

        assertThat(api.finish(run).at("$.name")).isEqualTo(name);
        assertThat(api.get(run + "/report").text()).doesNotContain(name);
        for (String download : List.of(run + "/report", "/api/scenarios/" + scenario.id() + "/file")) {
            assertThat(api.get(download).header("Content-Disposition"))
                    .matches("attachment; filename=\"[\\w.-]+\"; filename\\*=UTF-8''[\\w.%-]+");
        }
    }

    @Test
    void noUploadReadsAFileOfTheServer() throws Exception {
        Path file = Files.writeString(folder.resolve("project.mm"), SECRET);
        Path hall = Files.writeString(folder.resolve("hall.yaml"), pump);
        String entity = "<?xml version='1.0'?><!DOCTYPE p [<!ENTITY e SYSTEM '" + file.toUri() + "'>]>";

        assertThat(api.upload("all", "1\n0\n10\n" + file + "\n1\n5\n")
                        .expect(400)
                        .text())
                .contains("cannot refer")
                .doesNotContain(SECRET);
        assertThat(api.upload(
                                "plan.xml",
                                entity
                                        + "<Project xmlns='http://schemas.microsoft.com/project'><Name>&e;</Name></Project>")
                        .expect(400)
                        .text())
                .doesNotContain(SECRET);
        assertThat(uploadZip(
                                "book.xlsx",
                                "xl/workbook.xml",
                                (entity + "<workbook>&e;</workbook>").getBytes(StandardCharsets.UTF_8),
                                1)
                        .expect(400)
                        .text())
                .doesNotContain(SECRET);
        api.upload(hall.toString(), "").expect(400);
        api.post("/api/examples/token", "").expect(404);
        api.post("/api/runs", "{'scenario': '" + api.upload("p.yaml", pump).id() + "', 'plan': '" + hall + "'}")
                .expect(404);
    }

    @Test
    void inputPastALimitIsRefusedWithThatLimit() throws Exception {
        String aliases = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n"
                + IntStream.range(1, 12)
                        .mapToObj(level ->
                                "a" + level + ": &a" + level + " [" + ("*a" + (level - 1) + ", ").repeat(9) + "x]\n")
                        .collect(Collectors.joining());
        String wide = "sbop: 1\nstart: 2027-03-01\nactivities:\n"
                + IntStream.range(0, 1001)
                        .mapToObj(id -> "- {product: p, id: a" + id + ", duration: 1h}\n")
                        .collect(Collectors.joining())
                + "orders:\n"
                + IntStream.range(0, 1000)
                        .mapToObj(id -> "- {id: o" + id + ", product: p}\n")
                        .collect(Collectors.joining());

        assertThat(api.upload("a.yaml", aliases).expect(400).text()).containsIgnoringCase("alias");
        assertThat(api.upload("a.yaml", "a: " + "[".repeat(100_000)).expect(400).text())
                .containsPattern("deep|nest");
        assertThat(api.upload("a.json", "{\"a\": " + "[".repeat(100_000))
                        .expect(400)
                        .text())
                .containsPattern("deep|nest");
        assertThat(api.post("/api/runs", "{'set': " + "[".repeat(100_000))
                        .expect(400)
                        .text())
                .containsPattern("deep|nest");
        assertThat(uploadZip("a.zip", "orders.csv", new byte[1 << 20], 300)
                        .expect(400)
                        .text())
                .contains("256");
        assertThat(api.upload("a.yaml", wide).expect(400).text()).contains("1001000", "max.activities");
        assertThat(api.upload("a.yaml", pump.replace("due: 2027", "due: 2050"))
                        .expect(400)
                        .text())
                .contains("max.horizon.days");
        assertThat(raw(
                        "POST /api/scenarios HTTP/1.1\r\nHost: localhost\r\nExpect: 100-continue\r\nContent-Length: 2000000\r\nAuthorization: Bearer "
                                + api.token()))
                .startsWith("HTTP/1.1 413")
                .contains("max.upload.mb");
    }

    @Test
    void aSecondServerSaysWhatIsInItsWay(@TempDir Path other) throws Exception {
        assertThat(HttpApi.sbop(folder)
                        .run("serve", "--port", "0")
                        .withStatus(2)
                        .err())
                .contains(folder.resolve("home").toString());
        assertThat(HttpApi.sbop(other)
                        .run("serve", "--port", String.valueOf(api.url.getPort()))
                        .withStatus(2)
                        .err())
                .contains("cannot listen on port " + api.url.getPort(), "--port 0");

        api.get("/api/runs");
        assertThat(folder.resolve("home/server.url")).hasContent(api.url.toString());
    }

    private static HttpApi.Reply uploadZip(String name, String entry, byte[] content, int times) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(entry));
            for (int count = 0; count < times; count++) {
                zip.write(content);
            }
        }
        return api.send("POST", "/api/scenarios?name=" + name, bytes.toByteArray());
    }

    /** For headers that the JDK's client does not let a caller set. */
    private static String raw(String head) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), api.url.getPort())) {
            socket.setSoTimeout(60_000);
            socket.getOutputStream().write((head + "\r\nConnection: close\r\n\r\n").getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
