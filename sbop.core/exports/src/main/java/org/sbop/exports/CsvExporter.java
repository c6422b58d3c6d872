package org.sbop.exports;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sbop.api.design.Exhibit;
import org.sbop.api.io.Exporter;
import org.sbop.api.result.Result;

/** The result's main table as one CSV file. */
@Component(property = "name=csv")
public final class CsvExporter implements Exporter {
    @Override
    public String description() {
        return "One CSV file: the activities, or a study's main table";
    }

    @Override
    public String ending() {
        return ".csv";
    }

    @Override
    public String mediaType() {
        return "text/csv; charset=utf-8";
    }

    @Override
    public void write(Result result, OutputStream out) throws IOException {
        CsvFiles.write(new HallSheets(result).activities(), out);
    }

    @Override
    public boolean writesDesigns() {
        return true;
    }

    @Override
    public void write(List<Exhibit> exhibits, OutputStream out) throws IOException {
        CsvFiles.write(ExhibitSheets.main(exhibits), out);
    }
}
