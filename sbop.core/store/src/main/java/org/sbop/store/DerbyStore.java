package org.sbop.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.sbop.api.io.Source;
import org.sbop.api.result.Search;
import org.sbop.api.store.Ending;
import org.sbop.api.store.Page;
import org.sbop.api.store.Standing;
import org.sbop.api.store.Store;
import org.sbop.api.store.StoredRun;
import org.sbop.api.store.StoredScenario;
import org.sbop.api.store.Upload;

/** The store in an embedded Derby. It touches no file until it is used. */
@Component(
        service = {Store.class, DataSource.class},
        property = "name=store")
public final class DerbyStore extends ReadOnlySource implements Store, AutoCloseable {
    private final Database database;
    private final Scenarios scenarios;
    private final Runs runs;
    private final Schedules schedules;
    private final Backups backups;

    @Activate
    public DerbyStore(BundleContext context) {
        this(Path.of(Objects.requireNonNull(context.getProperty("sbop.home"), "The property sbop.home is not set")));
    }

    /** Keeps its files in the folder {@code store} of that home. */
    public DerbyStore(Path home) {
        this(home, new Migrations(Migrations.SCRIPTS), Database.RESERVE);
    }

    DerbyStore(Path home, Migrations migrations, long reserve) {
        database = new Database(home.resolve("store"), migrations, reserve);
        scenarios = new Scenarios(database);
        runs = new Runs(database);
        schedules = new Schedules(database);
        backups = new Backups(database, migrations);
    }

    @Override
    public void open() {
        database.whileOpen(Folder::database);
        schedules.sweepSoon();
    }

    @Override
    public StoredScenario addScenario(Upload upload) {
        return scenarios.add(null, upload).orElseThrow();
    }

    @Override
    public Optional<StoredScenario> addVersion(String scenario, Upload upload) {
        return scenarios.add(scenario, upload);
    }

    @Override
    public List<StoredScenario> versions(String scenario) {
        return database.readCatalogue(sql -> Scenarios.versions(sql, scenario));
    }

    @Override
    public Optional<Source> file(String scenario, int version) {
        return scenarios.file(scenario, version);
    }

    @Override
    public Page<StoredScenario> scenarios(@Nullable String kind, @Nullable String name, int offset, int limit) {
        return scenarios.list(kind, name, offset, limit);
    }

    @Override
    public boolean deleteScenario(String scenario) {
        boolean deleted = runs.deleteWithScenario(scenario);
        schedules.sweepSoon();
        return deleted;
    }

    @Override
    public Optional<StoredRun> addRun(
            String scenario, int version, StoredRun.Action action, String request, Map<String, byte[]> attachments) {
        return runs.add(scenario, version, action, request, attachments);
    }

    @Override
    public Optional<StoredRun> run(String run) {
        return runs.get(run);
    }

    @Override
    public Optional<byte[]> attachment(String run, String name) {
        return runs.get(run).flatMap(found -> Contents.get(database, run, Contents.attachment(name)));
    }

    @Override
    public Page<StoredRun> runs(@Nullable String scenario, Set<StoredRun.State> states, int offset, int limit) {
        return runs.list(scenario, states, offset, limit);
    }

    @Override
    public Optional<StoredRun> start(String run) {
        return runs.start(run);
    }

    @Override
    public boolean advance(String run, Standing standing, List<Search.Cycle> cycles, byte @Nullable [] result) {
        return runs.advance(run, standing, cycles, result);
    }

    @Override
    public Optional<StoredRun> end(String run, Ending ending) {
        Ending.Answer answer = ending.answer();
        return runs.get(run)
                .filter(found -> !found.state().ended())
                .flatMap(found -> answer == null
                        ? runs.end(found, ending, null)
                        : schedules.draft(found, answer, schedule -> runs.end(found, ending, schedule)));
    }

    @Override
    public Optional<byte[]> result(String run) {
        return runs.get(run).flatMap(found -> Contents.get(database, run, Contents.RESULT));
    }

    @Override
    public Page<Search.Cycle> history(String run, int offset, int limit) {
        return database.transact(sql -> History.page(sql, run, offset, limit));
    }

    @Override
    public boolean deleteRun(String run) {
        boolean deleted = runs.delete(run);
        schedules.sweepSoon();
        return deleted;
    }

    @Override
    public void backup(OutputStream out) throws IOException {
        backups.write(out);
    }

    @Override
    public void restore(Path backup) {
        backups.restore(backup);
        runs.forget();
    }

    @Override
    Connection connect() {
        return database.whileOpen(folder -> Derby.source(folder.database()).getConnection());
    }

    @Deactivate
    @Override
    public void close() {
        schedules.close();
        database.close();
        runs.forget();
    }
}
