package org.sbop.api.run;

import org.osgi.annotation.versioning.ProviderType;
import org.sbop.api.model.Network;

/** What a handler of {@link Topics#DUE_DATES_MISSED} answers to. Thread-safe. */
@ProviderType
public interface CallForHelp {
    /** The network of the run that calls. */
    Network network();

    /**
     * Queues the named strategy, and returns at once. When every handler has had the event, the run consults the queued
     * strategies in the order of their names. An answer that comes after the handler has returned may be ignored.
     */
    void answer(String strategy);
}
