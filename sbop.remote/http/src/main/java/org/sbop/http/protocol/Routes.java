package org.sbop.http.protocol;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The table of routes. A GET needs a token that reads and any other method the full one, unless a route says otherwise. */
public final class Routes {
    public interface Handler {
        void handle(Call call) throws IOException, InterruptedException;
    }

    public record Route(String method, String template, Access needs, Handler handler) {
        /** The values of the template's variables, if the path fits. */
        public Optional<Map<String, String>> match(List<String> segments) {
            String[] wanted = template.split("/", -1);
            if (wanted.length != segments.size()) {
                return Optional.empty();
            }
            Map<String, String> values = new HashMap<>();
            for (int index = 0; index < wanted.length; index++) {
                if (wanted[index].startsWith("{")) {
                    values.put(wanted[index].substring(1, wanted[index].length() - 1), segments.get(index));
                } else if (!wanted[index].equals(segments.get(index))) {
                    return Optional.empty();
                }
            }
            return Optional.of(values);
        }
    }

    private final List<Route> all = new ArrayList<>();

    public Routes get(String template, Handler handler) {
        return add("GET", template, Access.READ_ONLY, handler);
    }

    public Routes post(String template, Handler handler) {
        return add("POST", template, Access.FULL, handler);
    }

    public Routes delete(String template, Handler handler) {
        return add("DELETE", template, Access.FULL, handler);
    }

    public Routes add(String method, String template, Access needs, Handler handler) {
        all.add(new Route(method, template, needs, handler));
        return this;
    }

    public List<Route> all() {
        return Collections.unmodifiableList(all);
    }
}
