package org.sbop.api.run;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A search that has been started. Thread-safe.
 *
 * @param <R> its result
 */
@ProviderType
public interface Pending<R> {
    /** The {@link Topics#RUN_ID} of its events. */
    String id();

    /** Ends it soon, with the best so far. */
    void cancel();

    /** The best result so far, if there is a workable one. */
    Optional<R> best();

    /**
     * Waits for the end. If a plug-in failed after something workable was found, the result has that, the stop reason
     * {@code FAILED} and a note that names the plug-in.
     */
    R await() throws InterruptedException;
}
