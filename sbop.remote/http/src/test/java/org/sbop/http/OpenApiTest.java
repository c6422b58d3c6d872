package org.sbop.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.sbop.http.job.RequestOptions;
import org.sbop.http.protocol.Access;
import org.sbop.http.support.BundleFiles;
import org.sbop.http.support.Json;
import org.sbop.http.support.Problem;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** The document against the table of routes. The tests of the process hold real answers against its schemas. */
class OpenApiTest {
    private final Object document =
            new Load(LoadSettings.builder().build()).loadFromString(BundleFiles.text("openapi.yaml"));

    @Test
    void theDocumentHasExactlyTheRoutesAndSaysWhichAreOpen() {
        List<String> documented = new ArrayList<>();
        at("paths")
                .forEach((path, verbs) -> at("paths", path).keySet().stream()
                        .filter(verb -> !verb.equals("parameters"))
                        .forEach(verb -> documented.add(verb.toUpperCase(Locale.ROOT) + " " + path
                                + (List.of().equals(at("paths", path, verb).get("security")) ? " open" : ""))));

        try (Service service = new Service(Fakes.platform(null, null, warning -> {}), Fakes.LIMITS, null, "1")) {
            assertThat(service.routes().all())
                    .map(route ->
                            route.method() + " " + route.template() + (route.needs() == Access.NONE ? " open" : ""))
                    .containsExactlyInAnyOrderElementsOf(documented);
        }
    }

    @Test
    void theDocumentHasExactlyTheKeysOfARequest() {
        Set<String> keys = new HashSet<>(
                at("components", "schemas", "RunRequest", "properties").keySet());
        assertThat(keys).isEqualTo(RequestOptions.SEARCH);

        keys.addAll(
                at("components", "schemas", "SimulationRequest", "properties").keySet());
        assertThat(keys).isEqualTo(RequestOptions.keys(Fakes.LIMITS));
    }

    @Test
    void theDocumentNamesEveryTypeOfProblemWithItsStatus() {
        String text = at("components", "schemas", "Problem", "properties", "type")
                .get("description")
                .toString()
                .replace('\n', ' ');

        assertThat(Problem.Type.values())
                .allSatisfy(type ->
                        assertThat(text).contains("`" + Json.key(type) + "` (" + new Problem(type, "").status() + ")"));
    }

    @SuppressWarnings("unchecked")
    private Map<String, Object> at(String... keys) {
        Map<String, Object> node = (Map<String, Object>) document;
        for (String key : keys) {
            node = (Map<String, Object>) node.get(key);
        }
        return node;
    }
}
