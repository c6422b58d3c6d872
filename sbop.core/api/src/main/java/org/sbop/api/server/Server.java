package org.sbop.api.server;

import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** Starts and stops the HTTP service of {@code SBOP_HOME}, with the settings that it finds there. */
@ProviderType
public interface Server {
    /**
     * Returns once calls are answered.
     *
     * @param port in place of the settings' own; 0 picks a free one
     * @return the address of the web page
     * @throws org.sbop.api.model.BadInputException for a wrong setting, or a port that is in use
     * @throws org.sbop.api.store.StoreException if the store cannot be opened
     */
    URI start(@Nullable Integer port) throws InterruptedException;

    /** Stores how far each run has come, so that it goes on after the next start, and stops listening. */
    void stop();
}
