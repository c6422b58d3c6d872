package org.sbop.formats;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.sbop.api.design.Study;
import org.sbop.api.io.Cell;
import org.sbop.api.io.Place;
import org.sbop.api.io.Source;
import org.sbop.api.io.Tables;
import org.sbop.api.model.Scenario;
import org.sbop.formats.schema.Column;
import org.sbop.formats.schema.FormatsAndStudies;
import org.sbop.formats.schema.Layout;
import org.sbop.formats.syntax.YamlFormat;
import org.sbop.formats.value.PlainCells;

/** Fills templates from {@code examples/KIND.yaml}, in a study's own bundle or else in this one. */
final class TemplateExamples {
    private TemplateExamples() {}

    /** A kind without an example gets empty tables. */
    static Tables of(Layout layout, FormatsAndStudies plugins) throws IOException {
        String name = "/examples/" + layout.kind() + ".yaml";
        Study study = layout.study();
        for (Class<?> owner :
                List.of(study == null ? TemplateExamples.class : study.getClass(), TemplateExamples.class)) {
            try (InputStream in = owner.getResourceAsStream(name)) {
                if (in != null) {
                    Tables example = new YamlFormat().read(Source.of(name, in.readAllBytes()));
                    return DocumentReader.read(example, plugins).tables();
                }
            }
        }
        return new Tables(
                PlainCells.map(
                        Map.of(Column.SCENARIO_KIND.name(), layout.kind()), Cell.Text::new, new Place(name, 0, 0)),
                Scenario.Origin.HALL);
    }
}
