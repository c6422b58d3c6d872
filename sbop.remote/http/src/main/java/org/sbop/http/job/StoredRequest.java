package org.sbop.http.job;

import java.util.Map;
import org.sbop.api.store.Store;
import org.sbop.api.store.StoredRun;
import org.sbop.http.support.Json;
import org.sbop.http.support.Problem;

/** A run's request as the store keeps it, with what lists show of its scenario. */
public record StoredRequest(String name, String kind, RequestOptions options) {
    private static final int FORMAT = 1;

    @SuppressWarnings("unchecked")
    public static StoredRequest of(StoredRun run) {
        Map<String, Object> json = Json.stored(run.request());
        return new StoredRequest(
                String.valueOf(json.get("name")),
                String.valueOf(json.get("kind")),
                new RequestOptions((Map<String, Object>) json.getOrDefault("request", Map.of())));
    }

    public String text() {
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
