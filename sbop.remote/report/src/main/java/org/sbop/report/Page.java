package org.sbop.report;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;

/** The HTML around a view. Users' text is only in the JSON, in which Gson escapes every angle bracket. */
final class Page {
    private static final Gson GSON = new Gson();
    private static final String STYLE =
            Assets.uplot("dist/uPlot.min.css") + "\n" + Assets.web("report.css") + Assets.web("design.css");
    private static final String LIBRARY =
            "/* uPlot\n" + Assets.uplot("LICENSE") + "*/\n" + Assets.uplot("dist/uPlot.iife.min.js");
    private static final String SCRIPT = ModuleLinker.link("offline.js", Assets::web);
    private static final String POLICY = "default-src 'none'; base-uri 'none'; form-action 'none'; style-src "
            + hash(STYLE) + "; script-src " + hash(LIBRARY) + " " + hash(SCRIPT);

    private Page() {}

    static void writeJson(Object view, Writer out) throws IOException {
        out.write(GSON.toJson(view));
    }

    static void write(Object view, Writer out) throws IOException {
        out.write("""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta http-equiv="Content-Security-Policy" content="%s">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <title>SBOP plan</title>
                <style>%s</style>
                </head>
                <body>
                <noscript>This report is drawn by a script inside it. Open the file in a browser with JavaScript on.</noscript>
                <main id="report"></main>
                <script type="application/json" id="view">\
                """.formatted(POLICY, STYLE));
        writeJson(view, out);
        out.write("</script>\n<script>" + LIBRARY + "</script>\n<script type=\"module\">" + SCRIPT
                + "</script>\n</body>\n</html>\n");
    }

    private static String hash(String text) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
            return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256.", e);
        }
    }
}
