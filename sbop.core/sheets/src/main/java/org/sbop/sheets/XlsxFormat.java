package org.sbop.sheets;

import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.time.DateTimeException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.zip.ZipException;
import javax.xml.stream.XMLStreamException;
import org.osgi.service.component.annotations.Component;
import org.sbop.api.io.ScenarioFormat;
import org.sbop.api.io.Source;
import org.sbop.api.io.Tables;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Schema;

/** Scenarios in Excel workbooks, with a sheet for each table. */
@Component(property = "name=xlsx")
public final class XlsxFormat implements ScenarioFormat {
    /** How the container of .xls files and of encrypted workbooks begins. */
    private static final byte[] COMPOUND_FILE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    @Override
    public List<String> endings() {
        return List.of(".xlsx");
    }

    @Override
    public String mediaType() {
        return "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    }

    /** A workbook with macros has the same sheets, and the macros are never looked at. */
    @Override
    public boolean accepts(Source source) {
        return ScenarioFormat.super.accepts(source)
                || source.name().toLowerCase(Locale.ROOT).endsWith(".xlsm");
    }

    @Override
    public Tables read(Source source) throws IOException {
        byte[] bytes = source.bytes();
        if (bytes.length == 0) {
            throw new BadInputException(
                    source.name(), "The file is empty.", "Check that it is the right file, and was saved.");
        }
        if (Arrays.equals(Arrays.copyOf(bytes, COMPOUND_FILE.length), COMPOUND_FILE)) {
            throw new BadInputException(
                    source.name(),
                    "The workbook has a password, or the old .xls format.",
                    "Save it as .xlsx, without a password.");
        }
        try (Archive archive = Archive.open(source.name(), bytes)) {
            return new XlsxReader(source.name(), archive).read();
        } catch (ZipException | EOFException | XMLStreamException e) {
            throw damaged(
                    source,
                    Objects.toString(e.getMessage(), "it ends too early")
                            .replaceFirst("(?s)^ParseError.*Message: ", ""));
        } catch (IllegalArgumentException | IndexOutOfBoundsException | DateTimeException | ArithmeticException e) {
            throw damaged(source, "a cell's address, value or style makes no sense");
        }
    }

    private static BadInputException damaged(Source source, String reason) {
        return new BadInputException(
                source.name(),
                "This is no workbook, or a damaged one: " + reason.replaceFirst("\\.$", "") + ".",
                "Open it in a spreadsheet program, and save it as .xlsx.");
    }

    @Override
    public boolean writes() {
        return true;
    }

    @Override
    public void write(Tables tables, Schema schema, boolean template, OutputStream out) throws IOException {
        XlsxWriter.write(Grid.of(tables, schema, template), out);
    }
}
