package org.sbop.api.store;

import org.sbop.api.io.Source;

/**
 * A scenario's file, which the caller has found valid. Names are cut at 1,000 characters.
 *
 * @param name the scenario's own
 * @param kind as {@link org.sbop.api.io.Document#kind()} gives it
 * @param details JSON that lists should show, which the store does not read
 */
public record Upload(Source file, String name, String kind, String details) {}
