package org.sbop.http.protocol;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.osgi.service.servlet.whiteboard.Preprocessor;
import org.sbop.http.support.Problem;

/** Keeps other sites in the user's browser out. It sees every request, also those for the web page. */
public final class SiteGuard implements Preprocessor {
    private static final Pattern ADDRESS = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|\\[[0-9a-f:.]+]");
    private static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data: blob:; font-src 'self';"
                    + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
            "X-Content-Type-Options",
            "nosniff",
            "X-Frame-Options",
            "DENY",
            "Referrer-Policy",
            "no-referrer",
            "Cross-Origin-Opener-Policy",
            "same-origin",
            "Cross-Origin-Resource-Policy",
            "same-origin");

    private final Set<String> names = new HashSet<>(Set.of("localhost"));

    public SiteGuard(List<String> allowedHosts) {
        allowedHosts.forEach(name -> names.add(name.strip().toLowerCase(Locale.ROOT)));
    }

    @Override
    public void doFilter(ServletRequest in, ServletResponse out, FilterChain chain)
            throws IOException, ServletException {
        HttpServletRequest request = (HttpServletRequest) in;
        HttpServletResponse response = (HttpServletResponse) out;
        HEADERS.forEach(response::setHeader);
        Optional<String> objection = objection(request.getHeader("Host"), request.getHeader("Origin"));
        if (objection.isPresent()) {
            Call.refuse(response, new Problem(Problem.Type.FORBIDDEN, objection.get()));
        } else {
            chain.doFilter(in, out);
        }
    }

    /** Another site can point a name of its own at this machine, but it cannot be at home under a bare address. */
    Optional<String> objection(@Nullable String host, @Nullable String origin) {
        String authority = Objects.requireNonNullElse(host, "").toLowerCase(Locale.ROOT);
        String name = authority.replaceFirst(":\\d*$", "");
        if (!names.contains(name) && !ADDRESS.matcher(name).matches()) {
            return Optional.of("This server does not go by the name '" + name
                    + "'. If it should, add the name to allowed.hosts in its settings.");
        }
        if (origin != null
                && !origin.equalsIgnoreCase("http://" + authority)
                && !origin.equalsIgnoreCase("https://" + authority)) {
            return Optional.of("Pages of other sites may not call this server.");
        }
        return Optional.empty();
    }
}
