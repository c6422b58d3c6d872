package org.sbop.http.job;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sbop.api.io.Exporter;
import org.sbop.api.model.BadInputException;
import org.sbop.api.result.Search;
import org.sbop.api.store.Ending;

/** The result of a hall or of a study. */
public interface Answer {
    byte[] json();

    /** The figures that lists show. */
    Map<String, Object> summary();

    Optional<Search> search();

    Answer withNote(String note);

    boolean hasFront();

    /** One point of its front, from 1. */
    Answer point(int number);

    Ending addTo(Ending ending, byte[] json);

    void writeView(Writer out) throws IOException;

    void writeReport(Writer out) throws IOException;

    void export(Exporter exporter, OutputStream out) throws IOException;

    /** What is wrong with it, a sentence each. */
    List<String> verify();

    Explanations explanations();

    static <T> T pick(List<T> front, int number) {
        if (number > front.size()) {
            throw new BadInputException(
                    "point",
                    "The result has no point " + number + ".",
                    front.isEmpty() ? "It has no front; leave the point out." : "Give 1 to " + front.size() + ".");
        }
        return front.get(number - 1);
    }
}
