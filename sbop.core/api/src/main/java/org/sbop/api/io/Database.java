package org.sbop.api.io;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.Exhibit;
import org.sbop.api.model.Schema;
import org.sbop.api.result.Result;

/**
 * Reads scenarios from SQL tables, and writes results to them. It opens whatever a URL names, so it must never be given
 * one that came over a network. Its methods throw {@code BadInputException}, whose text holds no password. Thread-safe.
 *
 * <p>A URL is a JDBC one, and may end in settings such as {@code #schema=planning,prefix=hall_}.
 */
@ProviderType
public interface Database {
    /** The URL as messages may show it. */
    String shown(String url);

    /** Reads, in one transaction, the tables or views of the schema that their settings name. */
    Tables read(String url, List<Schema> schemas);

    /** Writes a scenario to tables from which {@link #read} gives it again. */
    void write(String url, Document scenario, Schema schema);

    /** Creates the result tables where they are missing, and refuses now what would make a result's writing fail. */
    void prepare(String url);

    /** Adds a hall's result to the result tables in one transaction, and returns its run's number. */
    int write(String url, Result result);

    /** The same for a study's result, with the exhibits that {@link org.sbop.api.design.Designer#present} gives. */
    int write(String url, DesignResult result, List<Exhibit> exhibits);
}
