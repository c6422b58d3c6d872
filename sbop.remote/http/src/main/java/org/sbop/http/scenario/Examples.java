package org.sbop.http.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sbop.api.io.Document;
import org.sbop.api.io.Formats;
import org.sbop.api.io.Source;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Schema;
import org.sbop.http.support.BundleFiles;
import org.sbop.http.support.Json;
import org.sbop.http.support.Problem;

/** The example scenarios that the build puts in this bundle, with their names in {@code examples/index}. */
public final class Examples {
    private final Formats formats;
    private final Map<String, Map<String, Object>> described = new ConcurrentHashMap<>();

    public Examples(Formats formats) {
        this.formats = formats;
    }

    private static List<String> files() {
        return Stream.of(BundleFiles.text("examples/index").split("[,\\s]+", -1))
                .filter(name -> !name.isEmpty())
                .sorted()
                .toList();
    }

    public static Source file(String name) {
        if (!files().contains(name)) {
            throw Problem.missing("example", name);
        }
        return Source.of(name, BundleFiles.text("examples/" + name));
    }

    public List<Map<String, Object>> list() {
        List<Map<String, Object>> all = new ArrayList<>();
        for (String name : files()) {
            try {
                all.add(described.computeIfAbsent(name, this::describe));
            } catch (BadInputException itsStudyIsNotInstalled) {
                // It could not be loaded either.
            }
        }
        all.sort(Comparator.comparing(example -> !Schema.HALL.equals(example.get("kind"))));
        return all;
    }

    /** The description is the first paragraph of the comment that the file begins with. */
    private Map<String, Object> describe(String name) {
        Document document = formats.read(file(name));
        String description = BundleFiles.text("examples/" + name)
                .lines()
                .filter(line -> !line.startsWith("# yaml-language-server"))
                .takeWhile(line -> line.matches("# \\S.*"))
                .map(line -> line.substring(2))
                .collect(Collectors.joining(" "));
        return Json.object("file", name, "name", document.name(), "kind", document.kind(), "description", description);
    }
}
