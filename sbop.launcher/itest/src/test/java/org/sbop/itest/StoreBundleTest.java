package org.sbop.itest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.util.Map;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.test.common.annotation.InjectBundleContext;
import org.osgi.test.common.annotation.InjectService;
import org.sbop.api.io.Formats;
import org.sbop.api.io.Source;
import org.sbop.api.result.Result;
import org.sbop.api.run.Planner;
import org.sbop.api.run.Request;
import org.sbop.api.store.Ending;
import org.sbop.api.store.Standing;
import org.sbop.api.store.Store;
import org.sbop.api.store.StoredRun;
import org.sbop.api.store.Upload;

@Timeout(120)
class StoreBundleTest {
    @InjectBundleContext
    BundleContext context;

    @Test
    void theScheduleIsReadThroughTheDataSourceAfterAnUpdate(
            @InjectService Formats formats, @InjectService Planner planner) throws Exception {
        Source file = Source.of(Path.of(context.getProperty("sbop.cases"), "overtime.yaml"));
        Result result = planner.simulate(Request.of(formats.readScenario(file)).build());
        ServiceReference<Store> reference = context.getServiceReference(Store.class);
        Store store = context.getService(reference);
        String scenario =
                store.addScenario(new Upload(file, "Overtime", "hall", "{}")).id();
        String run = store.addRun(scenario, 1, StoredRun.Action.SIMULATE, "{}", Map.of())
                .orElseThrow()
                .id();
        store.end(run, Ending.of(StoredRun.State.DONE, Standing.NONE).with(result, new byte[0]));

        Bundle bundle = reference.getBundle();
        bundle.stop();
        Wait.until(
                "the threads end",
                () -> Thread.getAllStackTraces().keySet().stream()
                        .noneMatch(thread -> thread.getName().matches("derby.*|sbop-store.*")));
        try (InputStream jar = Files.newInputStream(Path.of(
                context.getProperty("sbop.cases"), "../../../../dist/target/sbop/bundles/sbop.core.store.jar"))) {
            bundle.update(jar);
        }
        bundle.start();

        DataSource source = context.getService(context.getServiceReferences(DataSource.class, "(name=store)")
                .iterator()
                .next());
        try (Connection connection = source.getConnection();
                PreparedStatement query =
                        connection.prepareStatement("SELECT amount FROM costs WHERE scenario = ? AND term = 'total'")) {
            query.setString(1, scenario);
            try (ResultSet rows = query.executeQuery()) {
                assertThat(rows.next()).isTrue();
                assertThat(rows.getDouble(1)).isEqualTo(result.figures().cost().total());
            }
        }
        assertThat(context.getService(context.getServiceReference(Store.class)).deleteScenario(scenario))
                .isTrue();
    }
}
