package org.sbop.http.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sbop.api.io.Document;
import org.sbop.api.io.Source;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Schema;
import org.sbop.api.store.StoredScenario;
import org.sbop.api.store.Upload;
import org.sbop.http.settings.Limits;
import org.sbop.http.support.Json;
import org.sbop.http.support.Platform;
import org.sbop.http.support.Problem;
import org.sbop.http.support.RecentCache;

/** Checks uploads, and reads stored scenarios. Thread-safe. */
public final class Scenarios {
    private static final int KEPT = 8;

    private final Platform platform;
    private final Limits limits;
    private final RecentCache<String, Document> documents = new RecentCache<>(KEPT);

    public Scenarios(Platform platform, Limits limits) {
        this.platform = platform;
        this.limits = limits;
    }

    /**
     * Checks an uploaded file and stores it.
     *
     * @param scenario whose next version the file is; without one, it is a new scenario
     * @param guesses the file under each name that might tell its format; if none does, the first one's faults count
     */
    public StoredScenario add(@Nullable String scenario, List<Source> guesses) {
        List<BadInputException> refusals = new ArrayList<>();
        for (Source file : guesses) {
            Document document;
            try {
                document = platform.formats().read(file);
            } catch (BadInputException e) {
                refusals.add(e);
                continue;
            }
            return store(scenario, file, document);
        }
        throw refusals.get(0);
    }

    private StoredScenario store(@Nullable String scenario, Source file, Document document) {
        String kind = scenario == null
                ? document.kind()
                : find(scenario, Optional.empty()).kind();
        if (!kind.equals(document.kind())) {
            throw new BadInputException(
                    file.name(),
                    "The file is of the kind '" + document.kind() + "', and the scenario of the kind '" + kind + "'.",
                    "Add it as a new scenario.");
        }
        Map<String, Object> details = Map.of();
        Scenario hall = document.hall();
        if (hall != null) {
            HallSize size = HallSize.of(hall);
            size.require(limits, file.name());
            details = Json.object(
                    "orders",
                    hall.orders().size(),
                    "activities",
                    size.activities(),
                    "resources",
                    hall.resources().size());
        }
        Upload upload = new Upload(file, document.name(), document.kind(), Json.text(details));
        StoredScenario stored = scenario == null
                ? platform.store().addScenario(upload)
                : platform.store()
                        .addVersion(scenario, upload)
                        .orElseThrow(() -> Problem.missing("scenario", scenario));
        if (hall != null) {
            documents.get(key(stored), () -> document);
        }
        return stored;
    }

    public List<StoredScenario> versions(String id) {
        List<StoredScenario> versions = platform.store().versions(id);
        if (versions.isEmpty()) {
            throw Problem.missing("scenario", id);
        }
        return versions;
    }

    /** Without a version, the latest. */
    public StoredScenario find(String id, Optional<Integer> version) {
        List<StoredScenario> versions = versions(id);
        int wanted = version.orElse(versions.get(versions.size() - 1).version());
        return versions.stream()
                .filter(each -> each.version() == wanted)
                .findFirst()
                .orElseThrow(() -> Problem.missing("version " + wanted + " of the scenario", id));
    }

    public Source file(StoredScenario scenario) {
        return platform.store()
                .file(scenario.id(), scenario.version())
                .orElseThrow(() -> Problem.missing("scenario", scenario.id()));
    }

    /** A study's problem is code of a bundle that may be replaced, so only halls are kept. */
    public Document read(StoredScenario scenario) {
        Supplier<Document> load = () -> platform.formats().read(file(scenario));
        return scenario.kind().equals(Schema.HALL) ? documents.get(key(scenario), load) : load.get();
    }

    private static String key(StoredScenario scenario) {
        return scenario.id() + "/" + scenario.version();
    }
}
