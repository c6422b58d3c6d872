package org.sbop.exports;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sbop.api.design.Exhibit;
import org.sbop.api.io.Exporter;
import org.sbop.api.result.Result;

/** The result as an Excel workbook. */
@Component(property = "name=xlsx")
public final class WorkbookExporter implements Exporter {
    @Override
    public String description() {
        return "A workbook: summary, orders, activities, costs and a list for each person";
    }

    @Override
    public String ending() {
        return ".xlsx";
    }

    @Override
    public String mediaType() {
        return "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    }

    @Override
    public void write(Result result, OutputStream out) throws IOException {
        WorkbookWriter.write(new HallSheets(result).forWorkbook(), out);
    }

    @Override
    public boolean writesDesigns() {
        return true;
    }

    @Override
    public void write(List<Exhibit> exhibits, OutputStream out) throws IOException {
        WorkbookWriter.write(ExhibitSheets.of(exhibits), out);
    }
}
