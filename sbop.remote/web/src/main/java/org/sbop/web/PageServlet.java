package org.sbop.web;

import jakarta.servlet.Servlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.osgi.service.component.annotations.Component;

/** Serves the page's files from this bundle. They hold no data, so they need no token. */
@Component(service = Servlet.class, property = "osgi.http.whiteboard.servlet.pattern=/")
public final class PageServlet extends HttpServlet {
    private static final long serialVersionUID = 1;
    private static final Pattern FILE = Pattern.compile("/web/((?:[a-z]+/)?[\\w-]+(?:\\.\\w+)*\\.(\\w+))");
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html;charset=utf-8",
            "js", "text/javascript;charset=utf-8",
            "css", "text/css;charset=utf-8",
            "svg", "image/svg+xml");

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String path = request.getRequestURI();
        Matcher file = FILE.matcher(path.equals("/") ? "/web/index.html" : path);
        String type = file.matches() ? TYPES.get(file.group(2)) : null;
        try (InputStream in = type == null ? null : PageServlet.class.getResourceAsStream("static/" + file.group(1))) {
            if (in == null) {
                response.sendError(HttpServletResponse.SC_NOT_FOUND);
            } else {
                response.setContentType(type);
                send(in.readAllBytes(), request, response);
            }
        }
    }

    private static void send(byte[] content, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        CRC32 sum = new CRC32();
        sum.update(content);
        String tag = "\"" + Long.toHexString(sum.getValue()) + "\"";
        // A browser asks each time, so it never mixes the modules of two releases.
        response.setHeader("Cache-Control", "no-cache");
        response.setHeader("ETag", tag);
        // Besides the server's policy: the browser refuses to turn any text into markup.
        response.addHeader("Content-Security-Policy", "require-trusted-types-for 'script'; trusted-types 'none'");
        if (tag.equals(request.getHeader("If-None-Match"))) {
            response.setStatus(HttpServletResponse.SC_NOT_MODIFIED);
        } else {
            response.setContentLength(content.length);
            response.getOutputStream().write(content);
        }
    }
}
