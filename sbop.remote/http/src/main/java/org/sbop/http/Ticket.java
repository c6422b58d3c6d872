package org.sbop.http;

import java.util.Map;
import org.sbop.api.store.Store;
import org.sbop.api.store.StoredRun;

/** A run's request as the store keeps it, with what lists show of its scenario. */
record Ticket(String name, String kind, Options options) {
    private static final int FORMAT = 1;

    @SuppressWarnings("unchecked")
    static Ticket of(StoredRun run) {
        Map<String, Object> json = Json.stored(run.request());
        return new Ticket(
                String.valueOf(json.get("name")), String.valueOf(json.get("kind")), new Options((Map<String, Object>)
                        json.getOrDefault("request", Map.of())));
    }

    String text() {
        String text =
                Json.text(Json.object("sbop_request", FORMAT, "name", name, "kind", kind, "request", options.json()));
        if (text.length() > Store.TEXT_LIMIT) {
            throw new Problem(
                    Problem.Type.TOO_LARGE,
                    "Apart from its results, a request may have " + Store.TEXT_LIMIT + " characters.");
        }
        return text;
    }
}
