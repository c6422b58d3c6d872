package org.sbop.project.conversion;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import org.mpxj.Duration;
import org.mpxj.Task;
import org.mpxj.TimeUnit;
import org.sbop.api.model.Time;

/** A file's dates have no zone. Here they are seconds since 1970 on a wall clock that never changes. */
public final class ProjectClock {
    static final long PAST = Long.MIN_VALUE / 4;
    static final long FUTURE = Long.MAX_VALUE / 4;

    private ProjectClock() {}

    public static long of(@Nullable LocalDateTime time, long otherwise) {
        return time == null ? otherwise : time.toEpochSecond(ZoneOffset.UTC);
    }

    static LocalDateTime dateTime(long time) {
        return LocalDateTime.ofEpochSecond(time, 0, ZoneOffset.UTC);
    }

    public static long day(long time) {
        return Math.floorDiv(time, Time.DAY);
    }

    static long seconds(@Nullable Duration duration, Task task) {
        return duration == null
                ? 0
                : Math.round(60
                        * duration.convertUnits(
                                        TimeUnit.MINUTES, task.getParentFile().getProjectProperties())
                                .getDuration());
    }

    static boolean isElapsed(@Nullable Duration duration) {
        return duration != null
                && duration.getUnits() != null
                && duration.getUnits().name().startsWith("ELAPSED");
    }
}
