package org.sbop.exports;

import biweekly.ICalVersion;
import biweekly.ICalendar;
import biweekly.component.VEvent;
import biweekly.io.text.ICalWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.UUID;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.TaskId;

/** Writes a unit's work as events. Times are in UTC, so that no clock change can shift them. */
@SuppressWarnings("JavaUtilDate") // biweekly takes nothing else.
final class Calendars {
    private static final Instant FIRST_REVISION = Instant.parse("2025-01-01T00:00:00Z");

    private final Scenario scenario;
    private final Instant written;

    Calendars(Scenario scenario, Instant written) {
        this.scenario = scenario;
        this.written = written;
    }

    void write(String unit, List<Stretch> work, OutputStream out) throws IOException {
        ICalendar calendar = new ICalendar();
        calendar.setProductId("-//SBOP//Schedule 1//EN");
        calendar.addName(unit + " – " + scenario.name());
        work.forEach(stretch -> calendar.addEvent(event(stretch)));
        ICalWriter writer = new ICalWriter(new FoldingWriter(out), ICalVersion.V2_0);
        writer.getVObjectWriter().getFoldedLineWriter().setLineLength(null);
        writer.write(calendar);
        writer.flush();
    }

    private VEvent event(Stretch stretch) {
        TaskId task = stretch.task();
        VEvent event = new VEvent();
        // Without the times, so that a calendar moves the event when a new plan is imported.
        String identity = String.join(
                "\n",
                scenario.name(),
                task.order(),
                task.item(),
                task.activity(),
                stretch.unit(),
                "" + stretch.number());
        event.setUid(UUID.nameUUIDFromBytes(identity.getBytes(StandardCharsets.UTF_8)) + "@sbop");
        event.setDateTimeStamp(Date.from(written));
        event.setSequence(
                (int) Math.max(0, Duration.between(FIRST_REVISION, written).toSeconds()));
        event.setDateStart(
                Date.from(scenario.start().plusSeconds(stretch.segment().start())));
        event.setDateEnd(
                Date.from(scenario.start().plusSeconds(stretch.segment().end())));
        event.setSummary(task.order() + ": " + task.activity());
        String colleagues = stretch.colleagues();
        event.setDescription("Order: " + task.order() + "\nItem: " + task.item() + "\nSkill: " + stretch.skill()
                + (colleagues.isEmpty() ? "" : "\nWith: " + colleagues));
        return event;
    }
}
