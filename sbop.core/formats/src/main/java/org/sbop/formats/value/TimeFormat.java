package org.sbop.formats.value;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Time;
import org.sbop.formats.text.InvalidValue;

/**
 * Converts between a scenario's seconds and the times in files.
 *
 * @param periods whether times are plain numbers of periods, as for benchmarks
 */
public record TimeFormat(Instant start, ZoneId zone, boolean periods) {
    private static final DateTimeFormatter WITH_OFFSET =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ssxxxxx", Locale.ROOT);

    public static TimeFormat of(Scenario scenario) {
        return new TimeFormat(scenario.start(), scenario.zone(), scenario.origin() != Scenario.Origin.HALL);
    }

    public int parse(String text) {
        return periods
                ? withinHorizon(Math.round(Numbers.signed(text) * Time.HOUR))
                : time(Moment.parse(DateText.iso(text)));
    }

    public int time(Moment moment) {
        return withinHorizon(seconds(moment));
    }

    /** For the edges of spans, where the far future means "for good". */
    public int clamped(Moment moment) {
        return (int) Math.max(-Time.HORIZON, Math.min(Time.HORIZON, seconds(moment)));
    }

    /** Text, or a number of periods. */
    public Object format(int time) {
        return periods
                ? (Object) (time / (double) Time.HOUR)
                : WITH_OFFSET.format(start.plusSeconds(time).atZone(zone));
    }

    private long seconds(Moment moment) {
        return moment.in(zone).getEpochSecond() - start.getEpochSecond();
    }

    private static int withinHorizon(long seconds) {
        if (seconds > Time.HORIZON || seconds < -Time.HORIZON) {
            throw new InvalidValue("is more than 30 years from the scenario's start", "Check the year.");
        }
        return (int) seconds;
    }
}
