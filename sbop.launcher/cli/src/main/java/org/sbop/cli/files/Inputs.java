package org.sbop.cli.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.DesignScenario;
import org.sbop.api.io.Document;
import org.sbop.api.io.Formats;
import org.sbop.api.io.Source;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Scenario;
import org.sbop.api.result.Result;
import org.sbop.cli.session.Session;

/** Reads a command's files, and remembers them so that no output replaces one. */
public final class Inputs {
    private final Session session;
    private final Formats formats;
    private final List<Path> read = new ArrayList<>();
    private @Nullable String database;
    private boolean study;

    public Inputs(Session session) {
        this.session = session;
        formats = session.formats();
    }

    public Session session() {
        return session;
    }

    /** The URL that the scenario came from. */
    public Optional<String> database() {
        return Optional.ofNullable(database);
    }

    public boolean isStudy() {
        return study;
    }

    public Formats formats() {
        return formats;
    }

    Scenario scenario(Path file) {
        Scenario hall = document(file).hall();
        // Without a hall, this gives the refusal.
        return hall != null ? hall : formats.readScenario(new Remembered(file, read));
    }

    /** From a file, a folder or a JDBC URL. */
    public Scenario scenario(String name) {
        if (!Databases.isUrl(name)) {
            return scenario(Path.of(name));
        }
        Document document = document(name);
        if (document.hall() == null) {
            throw new BadInputException(
                    new Databases(session).shown(name),
                    "This command takes a hall, and the scenario is of the kind '" + document.kind() + "'.",
                    "Use simulate or optimize.");
        }
        return document.hall();
    }

    /** From a file, a folder or a JDBC URL. */
    public Document document(String name) {
        if (!Databases.isUrl(name)) {
            return document(Path.of(name));
        }
        database = name;
        return noted(new Databases(session).read(name));
    }

    Document document(Path file) {
        return noted(formats.read(new Remembered(file, read)));
    }

    /** Tells the user what reading left out or assumed. */
    public Document noted(Document document) {
        document.tables().notes().forEach(note -> session.console().tell("Note: " + note));
        study = document.study() != null;
        return document;
    }

    public DesignResult result(DesignScenario study, Path file) {
        return formats.readResult(study, new Remembered(file, read));
    }

    public Result result(Scenario scenario, Path file) {
        return formats.readResult(scenario, new Remembered(file, read));
    }

    public List<Path> files() {
        return List.copyOf(read);
    }

    private record Remembered(Path file, List<Path> read) implements Source {
        @Override
        public String name() {
            return file.toString();
        }

        @Override
        public byte[] bytes() throws IOException {
            read.add(file);
            return Source.of(file).bytes();
        }

        @Override
        public boolean isFolder() {
            return Source.of(file).isFolder();
        }

        @Override
        public List<Source> files() throws IOException {
            return Source.of(file).files().stream()
                    .<Source>map(entry -> new Remembered(Path.of(entry.name()), read))
                    .toList();
        }

        @Override
        public Source sibling(String relativePath) {
            return new Remembered(file.resolveSibling(relativePath), read);
        }
    }
}
