package org.sbop.formats.hall.order;

import org.sbop.api.model.Product;
import org.sbop.api.model.TaskId;
import org.sbop.formats.text.Faults;

/** One activity of one item, as a row of another table names it. */
record NamedTask(TaskId id, Product product, int release, OrderDraft order) {
    /** As messages name it. */
    static String quote(TaskId task) {
        return Faults.quote(task.activity()) + " of " + Faults.quote(task.order());
    }
}
