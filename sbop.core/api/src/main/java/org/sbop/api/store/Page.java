package org.sbop.api.store;

import java.util.List;

/**
 * A part of a list.
 *
 * @param total how many the whole list has
 * @param <T> what is listed
 */
public record Page<T>(List<T> items, int total) {
    public Page {
        items = List.copyOf(items);
    }
}
