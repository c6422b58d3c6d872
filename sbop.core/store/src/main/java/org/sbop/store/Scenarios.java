package org.sbop.store;

import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sbop.api.io.Source;
import org.sbop.api.model.BadInputException;
import org.sbop.api.store.Page;
import org.sbop.api.store.StoredScenario;
import org.sbop.api.store.Upload;

/** The scenarios with their versions. */
final class Scenarios {
    private final Database database;

    Scenarios(Database database) {
        this.database = database;
    }

    /** @param id of the scenario that gets another version, or null for a new one */
    Optional<StoredScenario> add(@Nullable String id, Upload upload) {
        byte[] bytes = bytes(upload.file());
        byte[] packed = Contents.pack(bytes);
        String details = Sql.whole(upload.details());
        database.needRoom(packed.length);
        return database.write(sql -> {
            int last = id == null ? 0 : versions(sql, id).size();
            if (id != null && last == 0) {
                return Optional.empty();
            }
            StoredScenario added = new StoredScenario(
                    id == null ? Ids.next() : id,
                    last + 1,
                    Sql.cut(upload.name()),
                    Sql.cut(upload.kind()),
                    Sql.cut(upload.file().name()),
                    bytes.length,
                    details,
                    Instant.now().truncatedTo(ChronoUnit.MILLIS));
            Contents.put(sql, added.id(), Contents.file(added.version()), packed);
            sql.enterCatalogue();
            sql.update(
                    "UPDATE store.scenario_version SET latest = FALSE WHERE scenario = ? AND version = ?",
                    added.id(),
                    last);
            sql.update(
                    "INSERT INTO store.scenario_version VALUES (DEFAULT, ?, ?, TRUE, ?, ?, ?, ?, ?, ?, ?)",
                    added.id(),
                    added.version(),
                    added.name(),
                    fold(added.name()),
                    added.kind(),
                    added.fileName(),
                    added.size(),
                    details,
                    added.created());
            return Optional.of(added);
        });
    }

    private static byte[] bytes(Source file) {
        try {
            return file.bytes();
        } catch (IOException e) {
            throw new BadInputException(
                    file.name(), "It cannot be read: " + Problems.describe(e) + ".", "Check the file.");
        }
    }

    static List<StoredScenario> versions(Sql sql, String id) throws SQLException {
        if (!Ids.wellFormed(id)) {
            return List.of();
        }
        return sql.list(
                "SELECT * FROM store.scenario_version WHERE scenario = ? ORDER BY version", Scenarios::read, id);
    }

    static Optional<StoredScenario> version(Sql sql, String id, int version) throws SQLException {
        if (!Ids.wellFormed(id)) {
            return Optional.empty();
        }
        return sql.first(
                "SELECT * FROM store.scenario_version WHERE scenario = ? AND version = ?",
                Scenarios::read,
                id,
                version);
    }

    Optional<Source> file(String id, int version) {
        return database.readCatalogue(sql -> version(sql, id, version))
                .flatMap(found -> Contents.get(database, id, Contents.file(version))
                        .map(bytes -> Source.of(found.fileName(), bytes)));
    }

    Page<StoredScenario> list(@Nullable String kind, @Nullable String name, int offset, int limit) {
        StringBuilder rows = new StringBuilder("store.scenario_version WHERE latest");
        List<Object> values = new ArrayList<>();
        if (kind != null) {
            rows.append(" AND kind = ?");
            values.add(Sql.cut(kind));
        }
        if (name != null) {
            rows.append(" AND LOCATE(CAST(? AS VARCHAR(3000)), folded_name) > 0");
            values.add(fold(Sql.cut(name)));
        }
        return database.readCatalogue(
                sql -> sql.page(rows.toString(), values, "serial DESC", Scenarios::read, offset, limit));
    }

    private static String fold(String name) {
        return name.toUpperCase(Locale.ROOT);
    }

    private static StoredScenario read(ResultSet row) throws SQLException {
        return new StoredScenario(
                row.getString("scenario"),
                row.getInt("version"),
                row.getString("name"),
                row.getString("kind"),
                row.getString("file_name"),
                row.getLong("file_size"),
                row.getString("details"),
                Objects.requireNonNull(Sql.moment(row, "created")));
    }
}
