package org.sbop.api.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;
import org.sbop.api.io.Source;
import org.sbop.api.result.Search;

/**
 * Keeps scenarios, runs and results in {@code SBOP_HOME}. Thread-safe.
 *
 * <p>A call that has returned survives a crash, and one that has not is done wholly or not at all. Reading a run never
 * waits for the writing of a result. Any method may throw {@link StoreException}. An unknown id gives nothing, or false.
 */
@ProviderType
public interface Store {
    /** The most characters in a run's request and in details. Anything larger is an attachment. */
    int TEXT_LIMIT = 32_000;

    /**
     * Takes the folder for this process, and creates or migrates the database. The other methods do that when they
     * need it; a server calls this first, to fail early.
     */
    void open();

    /** Stores a new scenario, as its version 1. */
    StoredScenario addScenario(Upload upload);

    /** Stores a scenario's next version. */
    Optional<StoredScenario> addVersion(String scenario, Upload upload);

    /** A scenario's versions, the first one first. */
    List<StoredScenario> versions(String scenario);

    /** A version's file, as it was uploaded. */
    Optional<Source> file(String scenario, int version);

    /**
     * The latest version of each scenario, the newest first.
     *
     * @param kind only those of this kind
     * @param name only those whose name contains this, in any case
     */
    Page<StoredScenario> scenarios(@Nullable String kind, @Nullable String name, int offset, int limit);

    /** Deletes a scenario with its versions and their runs, in whatever state. */
    boolean deleteScenario(String scenario);

    /**
     * Queues a run of a scenario's version.
     *
     * @param request JSON, which the store does not read
     * @param attachments the request's large parts by name, such as a plan to start from
     */
    Optional<StoredRun> addRun(
            String scenario, int version, StoredRun.Action action, String request, Map<String, byte[]> attachments);

    /** A run as it stands. */
    Optional<StoredRun> run(String run);

    /** One of the attachments that a run was queued with. */
    Optional<byte[]> attachment(String run, String name);

    /**
     * Runs, the newest first.
     *
     * @param scenario only those of this scenario
     * @param states only those in one of these states; none means any
     */
    Page<StoredRun> runs(@Nullable String scenario, Set<StoredRun.State> states, int offset, int limit);

    /** Marks a queued or interrupted run as running, and counts the attempt. Nothing if it has ended. */
    Optional<StoredRun> start(String run);

    /**
     * Notes how far a run has come. False if it has ended.
     *
     * @param cycles join its history; each replaces a stored one of its number
     * @param result the best so far as JSON in UTF-8, or null to keep the stored one
     */
    boolean advance(String run, Standing standing, List<Search.Cycle> cycles, byte @Nullable [] result);

    /**
     * Ends a run. Nothing if it has ended already, so of two callers one wins.
     *
     * <p>If the ending has a hall's or a study's result, that becomes the scenario's latest schedule in the SQL tables.
     */
    Optional<StoredRun> end(String run, Ending ending);

    /** A run's final result, or else its best so far, as JSON in UTF-8. */
    Optional<byte[]> result(String run);

    /** A run's cycles, by number. */
    Page<Search.Cycle> history(String run, int offset, int limit);

    /** Deletes a run, in whatever state. */
    boolean deleteRun(String run);

    /** Writes a consistent copy of everything as a zip file, while other calls go on. The stream is left open. */
    void backup(OutputStream out) throws IOException;

    /**
     * Replaces everything by a backup. If that fails, the old data stay whole.
     *
     * @throws org.sbop.api.model.BadInputException if the file is no sound backup
     */
    void restore(Path backup);
}
