package org.sbop.exports;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.osgi.service.component.annotations.Component;
import org.sbop.api.io.Exporter;
import org.sbop.api.result.Result;

/** An iCalendar file for each unit that has work. */
@Component(property = "name=icalendar")
public final class CalendarExporter implements Exporter {
    @Override
    public String description() {
        return "An iCalendar file for each person";
    }

    @Override
    public String ending() {
        return ".ics.zip";
    }

    @Override
    public String mediaType() {
        return "application/zip";
    }

    @Override
    public void write(Result result, OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out, StandardCharsets.UTF_8);
        Names names = new Names();
        Calendars calendars = new Calendars(result.scenario(), Instant.now());
        for (Map.Entry<String, List<Stretch>> work : Stretch.byUnit(result).entrySet()) {
            zip.putNextEntry(new ZipEntry(names.file(work.getKey()) + ".ics"));
            calendars.write(work.getKey(), work.getValue(), zip);
        }
        zip.finish();
    }
}
