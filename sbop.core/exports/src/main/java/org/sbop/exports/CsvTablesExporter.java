package org.sbop.exports;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sbop.api.design.Exhibit;
import org.sbop.api.io.Exporter;
import org.sbop.api.result.Result;

/** Each of the result's tables as a CSV file. */
@Component(property = "name=csv-tables")
public final class CsvTablesExporter implements Exporter {
    @Override
    public String description() {
        return "A CSV file for each table";
    }

    @Override
    public String ending() {
        return ".zip";
    }

    @Override
    public String mediaType() {
        return "application/zip";
    }

    @Override
    public void write(Result result, OutputStream out) throws IOException {
        CsvFiles.zip(new HallSheets(result).forFiles(), out);
    }

    @Override
    public boolean writesDesigns() {
        return true;
    }

    @Override
    public void write(List<Exhibit> exhibits, OutputStream out) throws IOException {
        CsvFiles.zip(ExhibitSheets.of(exhibits), out);
    }
}
