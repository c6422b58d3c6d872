package org.sbop.http.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Dates;
import org.sbop.api.model.Fault;
import org.sbop.api.model.Item;
import org.sbop.api.model.Mode;
import org.sbop.api.model.Order;
import org.sbop.api.model.Pin;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Supply;
import org.sbop.api.model.Time;
import org.sbop.http.settings.Limits;

/** How large a hall is, counted before its orders are unrolled. */
record HallSize(long activities, int horizonSeconds) {
    static HallSize of(Scenario hall) {
        long activities = 0;
        int horizon = hall.now();
        for (Order order : hall.orders()) {
            horizon = Math.max(horizon, latest(order.dates()));
            for (Item item : order.items()) {
                activities += item.product().activities().size();
                horizon = Math.max(horizon, latest(item.dates()));
                for (Dates dates : item.activityDates().values()) {
                    horizon = Math.max(horizon, latest(dates));
                }
            }
        }
        IntStream durations = hall.products().stream()
                .flatMap(product -> product.activities().stream())
                .flatMap(activity -> activity.modes().stream())
                .mapToInt(Mode::duration);
        IntStream moments = IntStream.concat(
                hall.supplies().stream().mapToInt(Supply::at),
                hall.pins().stream().mapToInt(Pin::start));
        return new HallSize(
                activities,
                IntStream.concat(durations, moments)
                        .filter(time -> time != Time.NONE)
                        .reduce(horizon, Math::max));
    }

    private static int latest(Dates dates) {
        return Math.max(dates.release(), dates.hasDue() ? dates.due() : 0);
    }

    void require(Limits limits, String file) {
        List<Fault> faults = new ArrayList<>();
        if (activities > limits.max_activities()) {
            faults.add(new Fault(
                    file,
                    "The orders have " + activities + " activities, and this server takes " + limits.max_activities()
                            + ".",
                    "Plan fewer orders at once, or raise max.activities in the server's settings."));
        }
        if (horizonSeconds > (long) limits.max_horizon_days() * Time.DAY) {
            faults.add(new Fault(
                    file,
                    "A date or a duration reaches " + (horizonSeconds + Time.DAY - 1) / Time.DAY
                            + " days past the start, and this server takes " + limits.max_horizon_days() + ".",
                    "Check the years of the dates, or raise max.horizon.days in the server's settings."));
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
    }
}
