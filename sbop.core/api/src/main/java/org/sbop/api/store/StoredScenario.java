package org.sbop.api.store;

import java.time.Instant;

/**
 * One version of a scenario; see {@link Upload}.
 *
 * @param version from 1
 * @param size of its file, in bytes
 */
public record StoredScenario(
        String id,
        int version,
        String name,
        String kind,
        String fileName,
        long size,
        String details,
        Instant created) {}
