package org.sbop.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationInfoService;
import org.flywaydb.core.api.MigrationState;

/** Brings databases to the current schema. Only drafts are changed; see {@link Folder}. */
final class Migrations {
    static final String SCRIPTS = "classpath:org/sbop/store/migration";

    private final String[] locations;

    Migrations(String... locations) {
        this.locations = locations.clone();
    }

    /** Leaves the folder with a database of the current schema. */
    void prepare(Folder folder) throws IOException, SQLException {
        Path database = folder.database();
        boolean exists = Files.exists(database);
        if (exists && !pending(database)) {
            return;
        }
        Path scratch = folder.scratch();
        Path draft = scratch.resolve("db");
        try {
            try {
                if (exists) {
                    Derby.shutDown(database);
                    Folder.copy(database, draft);
                } else {
                    Derby.create(draft);
                }
                flyway(draft).migrate();
            } finally {
                Derby.shutDown(draft);
            }
            folder.adopt(draft);
        } finally {
            Folder.delete(scratch);
        }
    }

    /** Migrates a database that is not in use yet. */
    void upgrade(Path draft) throws SQLException {
        if (pending(draft)) {
            flyway(draft).migrate();
        }
    }

    private boolean pending(Path database) throws SQLException {
        // Without this, Flyway would wrap the reason why Derby cannot boot.
        try (Connection connection = Derby.source(database).getConnection()) {
            // Derby falls back to this where it cannot write its lock file, and would stay so once there is room again.
            if (connection.getMetaData().isReadOnly()) {
                throw new SQLException("The database cannot be written");
            }
        }
        MigrationInfoService info = flyway(database).info();
        for (MigrationInfo migration : info.all()) {
            MigrationState state = migration.getState();
            if (state == MigrationState.FUTURE_SUCCESS || state == MigrationState.FUTURE_FAILED) {
                throw Problems.tooNew("schema version " + migration.getVersion());
            }
        }
        if (info.current() == null) {
            throw new SQLException("The database is not SBOP's");
        }
        return info.pending().length > 0;
    }

    Flyway flyway(Path database) {
        return Flyway.configure(Migrations.class.getClassLoader())
                .loggers(QuietLog.class.getName())
                .dataSource(Derby.source(database))
                .schemas("STORE")
                .locations(locations)
                .failOnMissingLocations(true)
                .load();
    }
}
