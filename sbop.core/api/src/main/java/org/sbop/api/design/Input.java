package org.sbop.api.design;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** A study's tables, with their values parsed. Asking for a column that the schema lacks is an error. */
@ProviderType
public interface Input {
    /** One row, or the settings. */
    @ProviderType
    interface Row {
        /** The file and line, as a message gives them. */
        String place();

        /** Whether the column is filled. */
        boolean has(String column);

        /** A text, name, choice or zone; empty if left out. */
        String text(String column);

        /** A list of names; empty if left out. */
        List<String> names(String column);

        /** A count, or a duration or time of day in seconds. Where that rounds a duration, the user gets a note. */
        int whole(String column, int otherwise);

        /** An amount, a level, or a duration in seconds with its fraction. */
        double amount(String column, double otherwise);

        /** A yes or no. */
        boolean flag(String column, boolean otherwise);

        /** Names with their counts, amounts or levels, in the order written; empty if left out. */
        Map<String, Double> numbers(String column);

        /** A moment; one without an offset is wall-clock time in the zone. */
        Optional<Instant> moment(String column, ZoneId zone);

        /** Whether a column of days includes the date; one that is left out includes all. */
        boolean includes(String column, LocalDate date);

        /**
         * Reports the column's value, with its place.
         *
         * @param problem follows the value in a sentence: {@code is longer than the cycle}
         * @param remedy a whole sentence
         */
        void reject(String column, String problem, String remedy);

        /**
         * Reports a name in the column that is not known, and suggests the nearest that is.
         *
         * @param what such as {@code stage}
         */
        void unknown(String column, String name, String what, Collection<String> known);
    }

    /** The keys at the top of the file. */
    Row settings();

    /** The rows of a table, in the order written. */
    List<Row> rows(String table);

    /** Reports something about the file as a whole, in whole sentences. */
    void reject(String problem, String remedy);

    /** Throws {@code BadInputException} with all that was rejected, if anything was. It is also done after reading. */
    void stopIfRejected();
}
