package org.sbop.verifier;

import java.util.Map;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Shift;

/**
 * One unit with its time on duty.
 *
 * @param number from 1, among the internal units or among the subcontractors
 * @param duty its calendar's hours, less absences
 */
record Unit(String name, Resource resource, int number, boolean subcontractor, Calendars.Hours shifts, SpanSet duty) {
    /** What it costs an hour at a time when it is on duty. */
    double priceAt(int time) {
        double price = subcontractor ? resource.rates().lease() : 0;
        for (Map.Entry<Shift.Kind, SpanSet> kind : shifts.byKind().entrySet()) {
            price += kind.getValue().contains(time) ? resource.rates().of(kind.getKey()) : 0;
        }
        return price;
    }
}
