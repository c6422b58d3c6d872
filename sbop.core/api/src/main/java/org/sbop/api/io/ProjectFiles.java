package org.sbop.api.io;

import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;
import org.sbop.api.result.Result;

/** Reads the files of project-planning programs, so that the dates in them can be held against a result. Thread-safe. */
@ProviderType
public interface ProjectFiles {
    /** A file as a scenario, with the dates that its own program worked out. */
    @ProviderType
    interface Dated {
        /** The scenario. */
        Tables tables();

        /** A row for each of the file's tasks that a result of the scenario has. */
        List<Comparison> compare(Result result);
    }

    /**
     * One task's dates on the wall clock.
     *
     * @param ownStart the file's, if it has one
     * @param reason what may explain a difference, or empty
     */
    record Comparison(
            String order,
            String task,
            @Nullable LocalDateTime ownStart,
            @Nullable LocalDateTime ownEnd,
            LocalDateTime start,
            LocalDateTime end,
            Match match,
            String reason) {}

    /** How two pairs of dates agree. */
    enum Match {
        SAME,
        /** No working time lies between them, as between Friday's end and Monday's start. */
        SAME_WORKING_TIME,
        DIFFERENT
    }

    /**
     * Reads a file, or throws {@code BadInputException}.
     *
     * @param limits whether tasks compete for resources; without limits they keep only to their resources' calendars
     */
    Dated read(Source source, boolean limits);
}
