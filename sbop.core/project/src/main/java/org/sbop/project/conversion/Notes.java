package org.sbop.project.conversion;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.sbop.api.model.BadInputException;

/** What a file has that the scenario cannot hold, in a sentence for each kind. */
public final class Notes {
    private static final int MOST_NAMED = 20;

    public final String file;
    private final Map<String, Set<String>> named = new LinkedHashMap<>();

    public Notes(String file) {
        this.file = file;
    }

    /** A sentence without its full stop. */
    public void add(String sentence) {
        named.putIfAbsent(sentence, new LinkedHashSet<>());
    }

    public void add(String sentence, String subject) {
        named.computeIfAbsent(sentence, key -> new LinkedHashSet<>()).add(subject);
    }

    /** Also a reason why the task's dates may differ from the file's. */
    void add(String sentence, LeafTask job) {
        add(sentence, job.name);
        job.reasons.add(sentence + ".");
    }

    List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        named.forEach((sentence, subjects) -> sentences.add(sentence
                + (subjects.isEmpty() ? "" : ": ")
                + subjects.stream()
                        .limit(MOST_NAMED)
                        .map(name -> "'" + name + "'")
                        .collect(Collectors.joining(", "))
                + (subjects.size() > MOST_NAMED ? " and " + (subjects.size() - MOST_NAMED) + " more." : ".")));
        return sentences;
    }

    public BadInputException fault(String problem, String remedy) {
        return new BadInputException(file, problem, remedy);
    }
}
