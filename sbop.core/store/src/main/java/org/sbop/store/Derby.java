package org.sbop.store;

import java.nio.file.Path;
import java.sql.SQLException;
import org.apache.derby.jdbc.EmbeddedDataSource;

/** Derby's engine, which the stores of one class loader share. The last one to leave stops its threads. */
final class Derby {
    private static final String LOG = "derby.stream.error.file";
    private static final String SHARED_FILES = "derby.storage.useDefaultFilePermissions";
    private static int users;

    private Derby() {}

    /** Derby takes these settings from system properties alone, and again whenever it restarts after a failure. */
    static synchronized void enter(Path log) {
        if (users++ == 0) {
            System.setProperty(LOG, log.toString());
            System.setProperty(SHARED_FILES, "false");
        }
    }

    static synchronized void leave() {
        if (--users == 0) {
            shutDown(new EmbeddedDataSource());
            System.clearProperty(LOG);
            System.clearProperty(SHARED_FILES);
        }
    }

    /** Its first connection boots the database. */
    static EmbeddedDataSource source(Path database) {
        EmbeddedDataSource source = new EmbeddedDataSource();
        source.setDatabaseName(database.toString());
        return source;
    }

    static void create(Path database) throws SQLException {
        EmbeddedDataSource source = source(database);
        source.setCreateDatabase("create");
        // Derby would store the default locale, and cannot read the root locale back.
        source.setConnectionAttributes("territory=en_US");
        source.getConnection().close();
    }

    static void shutDown(Path database) {
        shutDown(source(database));
    }

    private static void shutDown(EmbeddedDataSource source) {
        source.setShutdownDatabase("shutdown");
        try {
            source.getConnection().close();
        } catch (SQLException expected) {
            // Derby reports success by an exception. After a real failure, the next boot recovers from the log.
        }
    }
}
