package org.sbop.api.io;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.DesignScenario;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Schema;
import org.sbop.api.result.Result;

/** Reads scenarios, and reads and writes results. Thread-safe. All reading throws {@code BadInputException}. */
@ProviderType
public interface Formats {
    /**
     * One form of scenario files.
     *
     * @param endings of its files' names, the usual one first
     */
    record Form(List<String> endings, String mediaType, boolean writable) {
        public Form {
            endings = List.copyOf(endings);
        }
    }

    /** Reads a scenario of any kind. */
    Document read(Source source);

    /** Reads tables that came from elsewhere, such as a database. */
    Document read(Tables tables);

    /** The forms that can be read now. */
    List<Form> forms();

    /** The hall's schema and then each study's, with the settings that all kinds have. */
    List<Schema> schemas();

    /**
     * Writes a scenario without loss, and leaves the stream open.
     *
     * @param name a file's name, whose ending picks the form; {@code .zip} holds CSV files
     */
    void write(Document document, String name, OutputStream out) throws IOException;

    /** As {@link #write}, for an example of that kind with notes on its columns. */
    void writeTemplate(String kind, String name, OutputStream out) throws IOException;

    /** Writes the JSON Schema of scenarios of all kinds. */
    void writeJsonSchema(Writer out) throws IOException;

    /** Reads a hall, and refuses any other kind. */
    Scenario readScenario(Source source);

    /** A stored result as it stands, not verified: its times are put on the scenario's clock, its ids are not checked. */
    Result readResult(Scenario scenario, Source source);

    /** Writes a result as JSON. */
    void writeResult(Result result, Writer out) throws IOException;

    /** A study's stored result as it stands, not verified. */
    DesignResult readResult(DesignScenario scenario, Source source);

    /** Writes a study's result as JSON. */
    void writeResult(DesignResult result, Writer out) throws IOException;

    /** Writes maps, lists, text, numbers and truth values as JSON. */
    void writeJson(Object value, Writer out) throws IOException;

    /** A time as a scenario writes it; {@code place} names the option in a fault. */
    int parseTime(Scenario scenario, String text, String place);

    /** A duration as a scenario writes it, in seconds. */
    int parseDuration(String text, String place);
}
