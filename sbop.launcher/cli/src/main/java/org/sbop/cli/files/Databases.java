package org.sbop.cli.files;

import org.sbop.api.io.Database;
import org.sbop.api.io.Document;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Schema;
import org.sbop.cli.session.Session;

/** The way from a JDBC URL on the command line to the database. */
public final class Databases {
    private final Session session;

    public Databases(Session session) {
        this.session = session;
    }

    public static boolean isUrl(String name) {
        return name.regionMatches(true, 0, "jdbc:", 0, 5);
    }

    Document read(String url) {
        return session.formats().read(service().read(url, session.formats().schemas()));
    }

    public void write(String url, Document scenario) {
        Schema schema = session.formats().schemas().stream()
                .filter(known -> known.kind().equals(scenario.kind()))
                .findFirst()
                .orElseThrow();
        service().write(url, scenario, schema);
    }

    /** Without anything that may be secret. */
    public String shown(String url) {
        return service().shown(url);
    }

    Database service() {
        return session.services()
                .find(Database.class)
                .orElseThrow(() -> new BadInputException(
                        "", "A JDBC URL needs the bundle sbop.core.jdbc.", "Install it, or name a file."));
    }
}
