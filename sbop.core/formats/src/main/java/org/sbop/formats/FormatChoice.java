package org.sbop.formats;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sbop.api.io.ScenarioFormat;
import org.sbop.api.io.Source;
import org.sbop.api.model.BadInputException;
import org.sbop.formats.schema.FormatsAndStudies;
import org.sbop.formats.text.TextFile;

/** Finds the format for a file, or says why there is none. */
final class FormatChoice {
    private static final List<String> OTHER_WORKBOOKS = List.of(".xls", ".xlsb", ".ods", ".numbers");

    private static final List<String> PROJECT_FILES = List.of(".mpp", ".xer", ".xml");

    private FormatChoice() {}

    static ScenarioFormat toRead(FormatsAndStudies plugins, Source source) throws IOException {
        Optional<ScenarioFormat> accepting =
                plugins.formats().filter(format -> format.accepts(source)).findFirst();
        if (accepting.isPresent()) {
            return accepting.get();
        }
        // That it is missing, or a folder, matters more than its name.
        source.bytes();
        String name = source.name();
        if (endsIn(name, OTHER_WORKBOOKS)) {
            throw new BadInputException(name, "This kind of workbook is not read.", "Save it as .xlsx.");
        }
        if (plugins.formats().anyMatch(format -> endsIn(name, format.endings()))) {
            TextFile.read(source);
            throw new BadInputException(
                    name,
                    "The content fits none of the formats whose files have this ending.",
                    "Check that the file is complete, or let it end in another of " + endings(plugins.formats()) + ".");
        }
        if (endsIn(name, PROJECT_FILES)) {
            throw new BadInputException(
                    name,
                    "Reading Microsoft Project and Primavera files needs the optional bundle sbop.core.project.",
                    "Install it, or use a file that ends in one of " + endings(plugins.formats()) + ".");
        }
        throw new BadInputException(
                name,
                "The file's name does not tell its format.",
                "Let it end in one of " + endings(plugins.formats()) + ".");
    }

    static ScenarioFormat toWrite(FormatsAndStudies plugins, String name) {
        return plugins.formats()
                .filter(format -> format.writes() && endsIn(name, format.endings()))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        name,
                        "The name does not tell a form in which scenarios are written.",
                        "Let it end in one of " + endings(plugins.formats().filter(ScenarioFormat::writes)) + "."));
    }

    private static boolean endsIn(String name, List<String> endings) {
        return endings.stream().anyMatch(name.toLowerCase(Locale.ROOT)::endsWith);
    }

    private static String endings(Stream<ScenarioFormat> formats) {
        return formats.flatMap(format -> format.endings().stream())
                .distinct()
                .sorted()
                .collect(Collectors.joining(", "));
    }
}
