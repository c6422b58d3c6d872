package org.sbop.formats;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sbop.api.design.Study;
import org.sbop.api.io.ScenarioFormat;
import org.sbop.formats.schema.FormatsAndStudies;

/** Formats and studies that were handed over without a framework. */
record ListedPlugins(List<ScenarioFormat> allFormats, List<Study> allStudies) implements FormatsAndStudies {
    @Override
    public Stream<ScenarioFormat> formats() {
        return allFormats.stream();
    }

    @Override
    public List<String> kinds() {
        return allStudies.stream()
                .map(study -> study.schema().kind())
                .distinct()
                .sorted()
                .toList();
    }

    @Override
    public Optional<Study> study(String kind) {
        return allStudies.stream()
                .filter(study -> study.schema().kind().equals(kind))
                .findFirst();
    }
}
