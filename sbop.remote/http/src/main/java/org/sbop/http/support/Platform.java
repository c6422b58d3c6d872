package org.sbop.http.support;

import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.sbop.api.design.Designer;
import org.sbop.api.io.Exporter;
import org.sbop.api.io.Formats;
import org.sbop.api.io.Reporter;
import org.sbop.api.result.Explainer;
import org.sbop.api.result.Verifier;
import org.sbop.api.run.Planner;
import org.sbop.api.store.Store;

/** What the HTTP service uses of the other bundles. */
public record Platform(
        Store store,
        Formats formats,
        Planner planner,
        Designer designer,
        Verifier verifier,
        Explainer explainer,
        Reporter reporter,
        Supplier<Map<String, Exporter>> exporters,
        Consumer<String> warnings) {}
