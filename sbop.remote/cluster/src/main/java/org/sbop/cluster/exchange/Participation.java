package org.sbop.cluster.exchange;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sbop.cluster.wire.Sentences;

/**
 * One worker's part in a job, for the result's notes.
 *
 * @param work evaluations or replications
 * @param detail follows the amount of work
 * @param exclusion why it could not take part to the end, in whole sentences
 */
public record Participation(
        String name,
        long work,
        String detail,
        boolean left,
        @Nullable String exclusion) {

    /**
     * The note on what the worker did.
     *
     * @param job such as {@code search}
     * @param unit of the work
     */
    public static List<String> notes(String job, String unit, long ownWork, List<Participation> workers) {
        List<String> parts = workers.stream()
                .filter(worker -> worker.work > 0)
                .map(worker -> worker.name + " (" + Sentences.count(worker.work, unit) + worker.detail
                        + (worker.left ? ", left early" : "") + ")")
                .toList();
        List<String> notes = new ArrayList<>();
        notes.add(
                parts.isEmpty()
                        ? "No worker took part in the " + job + "."
                        : Sentences.count(parts.size() + 1L, "member") + " shared the " + job + ": this machine ("
                                + Sentences.count(ownWork, unit) + "), " + String.join(", ", parts) + ".");
        // A hundred workers that lack one bundle make one note.
        Map<String, List<String>> byReason = new LinkedHashMap<>();
        workers.stream()
                .filter(worker -> worker.exclusion != null)
                .forEach(worker -> byReason.computeIfAbsent(worker.exclusion, reason -> new ArrayList<>())
                        .add(worker.name));
        byReason.forEach((reason, names) -> notes.add(leftOut(names, job, reason)));
        return notes;
    }

    public static String leftOut(List<String> names, String job, String reason) {
        return (names.size() == 1 ? "The worker " : "The workers ") + String.join(", ", names)
                + (names.size() == 1 ? " was" : " were") + " left out of the " + job + ". " + reason;
    }
}
