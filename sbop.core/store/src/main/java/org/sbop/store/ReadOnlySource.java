package org.sbop.store;

import java.io.PrintWriter;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.sbop.api.store.StoreException;

/** Hands out connections for queries, so that other bundles can read the schedule's tables. */
abstract class ReadOnlySource implements DataSource {
    abstract Connection connect();

    @Override
    public final Connection getConnection() throws SQLException {
        try {
            Connection connection = connect();
            connection.setReadOnly(true);
            return connection;
        } catch (StoreException e) {
            throw new SQLException(e.getMessage(), e);
        }
    }

    /** The database has no accounts. */
    @Override
    public final Connection getConnection(String user, String password) throws SQLException {
        return getConnection();
    }

    @Override
    public final @Nullable PrintWriter getLogWriter() {
        return null;
    }

    @Override
    public final void setLogWriter(PrintWriter out) {}

    @Override
    public final int getLoginTimeout() {
        return 0;
    }

    @Override
    public final void setLoginTimeout(int seconds) {}

    @Override
    public final Logger getParentLogger() throws SQLFeatureNotSupportedException {
        throw new SQLFeatureNotSupportedException();
    }

    @Override
    public final <T> T unwrap(Class<T> type) throws SQLException {
        if (!isWrapperFor(type)) {
            throw new SQLException("This is no " + type.getName());
        }
        return type.cast(this);
    }

    @Override
    public final boolean isWrapperFor(Class<?> type) {
        return type == DataSource.class;
    }
}
