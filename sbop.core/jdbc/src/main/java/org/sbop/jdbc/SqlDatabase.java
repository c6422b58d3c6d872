package org.sbop.jdbc;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.Exhibit;
import org.sbop.api.io.Database;
import org.sbop.api.io.Document;
import org.sbop.api.io.Tables;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Schema;
import org.sbop.api.result.Result;

/** Scenarios and results in any database that has a JDBC driver. */
@Component(service = Database.class)
public final class SqlDatabase implements Database, AutoCloseable {
    private static final int MOST_CAUSES = 5;

    private interface Work<T> {
        T on(Catalog catalog) throws SQLException;
    }

    private final Drivers drivers;
    private final Map<String, String> environment;

    @Activate
    public SqlDatabase(BundleContext context) {
        this(
                Path.of(Objects.requireNonNullElse(context.getProperty("sbop.home"), ".sbop"), "drivers"),
                System.getenv());
    }

    /** The environment may hold {@code SBOP_JDBC_USER} and {@code SBOP_JDBC_PASSWORD}. */
    public SqlDatabase(Path drivers, Map<String, String> environment) {
        this.drivers = new Drivers(drivers);
        this.environment = Map.copyOf(environment);
    }

    @Deactivate
    @Override
    public void close() throws IOException {
        drivers.close();
    }

    @Override
    public String shown(String url) {
        return Address.shown(url);
    }

    @Override
    public Tables read(String url, List<Schema> schemas) {
        return transact(url, true, catalog -> new ScenarioQueries(catalog).read(schemas));
    }

    @Override
    public void write(String url, Document scenario, Schema schema) {
        transact(url, false, catalog -> ScenarioInserts.write(catalog, scenario, schema));
    }

    @Override
    public void prepare(String url) {
        transact(url, false, catalog -> new ResultTables(catalog).nextRun());
    }

    @Override
    public int write(String url, Result result) {
        return transact(url, false, catalog -> new ResultTables(catalog).add(ResultRows.of(result)));
    }

    @Override
    public int write(String url, DesignResult result, List<Exhibit> exhibits) {
        return transact(url, false, catalog -> new ResultTables(catalog).add(ResultRows.of(result, exhibits)));
    }

    private <T> T transact(String url, boolean reading, Work<T> work) {
        Address address = Address.parse(url);
        try (Connection connection = connect(address)) {
            if (reading) {
                connection.setReadOnly(true);
                if (connection.getMetaData().supportsTransactionIsolationLevel(Connection.TRANSACTION_SERIALIZABLE)) {
                    connection.setTransactionIsolation(Connection.TRANSACTION_SERIALIZABLE);
                }
            }
            connection.setAutoCommit(false);
            boolean committed = false;
            try {
                T outcome = work.on(new Catalog(connection, address));
                connection.commit();
                committed = true;
                return outcome;
            } finally {
                if (!committed && !connection.isClosed()) {
                    connection.rollback();
                }
            }
        } catch (SQLException e) {
            throw fault(
                    address,
                    reading ? "Reading failed" : "Writing failed, and no row was changed",
                    e,
                    "Check the tables and the user's rights." + (reading ? "" : " To only read, add --no-write-back."));
        }
    }

    private Connection connect(Address address) {
        Properties login = new Properties();
        Map.of("user", "SBOP_JDBC_USER", "password", "SBOP_JDBC_PASSWORD").forEach((key, variable) -> {
            if (environment.containsKey(variable)) {
                login.setProperty(key, environment.get(variable));
            }
        });
        if (address.url().matches("(?i)jdbc:derby:(?!.*territory=).*create=true.*")) {
            // Derby would store SBOP's root locale, and cannot read that back.
            login.setProperty("territory", "en_US");
        }
        try {
            Connection connection = drivers.of(address).connect(address.url(), login);
            if (connection == null) {
                throw new SQLException("The driver does not take this URL");
            }
            return connection;
        } catch (BadInputException e) {
            throw e;
        } catch (SQLException | RuntimeException e) {
            throw fault(
                    address,
                    "The database cannot be opened",
                    e,
                    "Check the URL, SBOP_JDBC_USER and SBOP_JDBC_PASSWORD.");
        }
    }

    /** The cause is not kept, since a driver may quote the URL or the password. */
    private BadInputException fault(Address address, String what, Exception failure, String remedy) {
        String reasons = Stream.<Throwable>iterate(failure, Objects::nonNull, SqlDatabase::next)
                .limit(MOST_CAUSES)
                .map(cause -> Objects.requireNonNullElse(cause.getMessage(), cause.toString()))
                .distinct()
                .collect(Collectors.joining(" "))
                .replace(address.url(), address.shown());
        String password = environment.getOrDefault("SBOP_JDBC_PASSWORD", "");
        String safe = password.isEmpty() ? reasons : reasons.replace(password, "***");
        return new BadInputException(
                address.shown(), what + ": " + safe.replaceAll("\\s+", " ").replaceFirst("[. ]*$", "."), remedy);
    }

    private static @Nullable Throwable next(Throwable failure) {
        return failure instanceof SQLException sql ? sql.getNextException() : null;
    }
}
