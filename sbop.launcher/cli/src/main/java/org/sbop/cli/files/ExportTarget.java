package org.sbop.cli.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.Exhibit;
import org.sbop.api.io.Exporter;
import org.sbop.api.model.BadInputException;
import org.sbop.api.result.Result;
import org.sbop.cli.session.Session;

/** A file, folder or database that a result is exported to. A file's ending picks the form. */
public final class ExportTarget {
    private static final String ZIP = ".zip";

    private final String option;
    private final String name;
    private final Session session;

    public ExportTarget(String option, String name, Session session) {
        this.option = option;
        this.name = name;
        this.session = session;
    }

    /** Refuses now what would otherwise fail after a long run, and adds its file to those taken. */
    public void check(boolean study, List<Path> taken) {
        if (Databases.isUrl(name)) {
            new Databases(session).service().prepare(name);
            return;
        }
        if (study
                && (name.toLowerCase(Locale.ROOT).endsWith(".ics")
                        || !exporter().writesDesigns())) {
            throw new BadInputException(
                    option,
                    "'" + name + "' is of a form that holds a hall's schedule, and the scenario is a study.",
                    "Let it end in one of " + endings(Exporter::writesDesigns) + ".");
        }
        exporter();
        if (isFolder()) {
            if (Files.isDirectory(path()) && SavedScenario.isAt(path())) {
                throw new BadInputException(
                        option,
                        "'" + name + "' holds a scenario, whose files would be lost.",
                        "Choose another folder.");
            }
            new OutputFolder(option, path()).check(taken);
        } else {
            new OutputFile(option, path()).check(taken);
            if (SavedScenario.isAt(path())) {
                throw new BadInputException(
                        option, "'" + name + "' holds a scenario, which would be lost.", "Choose another name.");
            }
            if (SavedScenario.readsFrom(path(), session.formats().schemas())) {
                throw new BadInputException(
                        option,
                        "'" + name + "' is the name of a table of the scenario in that folder.",
                        "Choose another name or folder.");
            }
        }
        taken.add(path());
    }

    public void write(Result result) {
        if (Databases.isUrl(name)) {
            stored(new Databases(session).service().write(name, result));
        } else {
            write(out -> exporter().write(result, out));
        }
    }

    public void write(DesignResult result) {
        List<Exhibit> exhibits = session.designer().present(result);
        if (Databases.isUrl(name)) {
            stored(new Databases(session).service().write(name, result, exhibits));
        } else {
            write(out -> exporter().write(exhibits, out));
        }
    }

    private void stored(int run) {
        session.console().tell("Wrote run " + run + " to " + new Databases(session).shown(name));
    }

    private void write(BinaryContent content) {
        if (isFolder()) {
            new OutputFolder(option, path()).write(content);
        } else {
            new OutputFile(option, path()).writeBytes(content);
        }
        session.console().tell("Wrote " + name);
    }

    private boolean isFolder() {
        return name.endsWith("/");
    }

    private Path path() {
        return Path.of(name);
    }

    /** A folder takes what a zip of its name would hold. The longest ending wins. */
    private Exporter exporter() {
        String file = name.toLowerCase(Locale.ROOT).replaceFirst("/+$", ZIP);
        return exporters()
                .filter(exporter -> file.endsWith(exporter.ending()))
                .max(Comparator.comparingInt(exporter -> exporter.ending().length()))
                .orElseThrow(() -> unknown(file));
    }

    private BadInputException unknown(String file) {
        if (file.endsWith(".xml")) {
            return new BadInputException(
                    option,
                    "Writing Microsoft Project XML needs the optional bundle sbop.core.project.",
                    "Install it, or let '" + name + "' end in one of " + endings(exporter -> true) + ".");
        }
        if (exporters()
                .anyMatch(exporter -> (file + ZIP).endsWith(exporter.ending())
                        && !exporter.ending().equals(ZIP))) {
            return new BadInputException(
                    option,
                    "'" + name + "' would be several files.",
                    "Write '" + name + "/' for a folder, or '" + name + ZIP + "'.");
        }
        return new BadInputException(
                option,
                "The name '" + name + "' does not tell the form.",
                "Let it end in one of " + endings(exporter -> true) + ", or in / for a folder.");
    }

    private Stream<Exporter> exporters() {
        return session.services().named(Exporter.class).values().stream();
    }

    private String endings(Predicate<Exporter> wanted) {
        return exporters().filter(wanted).map(Exporter::ending).sorted().collect(Collectors.joining(", "));
    }
}
