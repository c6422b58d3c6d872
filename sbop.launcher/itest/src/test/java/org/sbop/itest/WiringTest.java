package org.sbop.itest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.osgi.service.event.Event;
import org.osgi.service.event.EventConstants;
import org.osgi.service.event.EventHandler;
import org.osgi.service.log.LoggerFactory;
import org.osgi.test.common.annotation.InjectBundleContext;
import org.osgi.test.common.annotation.InjectService;
import org.sbop.api.io.Formats;
import org.sbop.api.io.Reporter;
import org.sbop.api.io.Source;
import org.sbop.api.model.Network;
import org.sbop.api.model.Scenario;
import org.sbop.api.plan.HardLimit;
import org.sbop.api.plan.Simulator;
import org.sbop.api.result.CostModel;
import org.sbop.api.result.Explainer;
import org.sbop.api.result.Result;
import org.sbop.api.result.RiskAnalyzer;
import org.sbop.api.result.Verifier;
import org.sbop.api.run.Optimization;
import org.sbop.api.run.Planner;
import org.sbop.api.run.Request;
import org.sbop.api.run.Topics;

@Timeout(120)
class WiringTest {
    @RegisterExtension
    final Warnings warnings = new Warnings();

    @InjectBundleContext
    BundleContext context;

    @InjectService
    Formats formats;

    @InjectService
    Planner planner;

    private Scenario scenario(String file) {
        return formats.readScenario(Source.of(Path.of(context.getProperty("sbop.cases"), file)));
    }

    private List<Bundle> ownBundles() {
        return Stream.of(context.getBundles())
                .filter(bundle -> bundle.getSymbolicName().startsWith("sbop.") && !bundle.equals(context.getBundle()))
                .toList();
    }

    @Test
    void everyComponentActivates(@InjectService ServiceComponentRuntime runtime) {
        for (Bundle bundle : ownBundles()) {
            assertThat(bundle.getState()).as(bundle.getSymbolicName()).isEqualTo(Bundle.ACTIVE);
            // A component is activated only once somebody takes its service.
            Stream.ofNullable(bundle.getRegisteredServices())
                    .flatMap(Stream::of)
                    .forEach(context::getService);
        }
        Collection<ComponentDescriptionDTO> components =
                runtime.getComponentDescriptionDTOs(ownBundles().toArray(Bundle[]::new));
        assertThat(components).hasSizeGreaterThanOrEqualTo(ownBundles().size());
        for (ComponentDescriptionDTO component : components) {
            // The HTTP service waits for its configuration; the tests of the server give it one.
            if (component.configurationPolicy.equals("require")) {
                assertThat(runtime.getComponentConfigurationDTOs(component))
                        .as(component.name)
                        .isEmpty();
                continue;
            }
            assertThat(runtime.getComponentConfigurationDTOs(component))
                    .as(component.name)
                    .extracting(configuration -> configuration.state)
                    .containsOnly(ComponentConfigurationDTO.ACTIVE);
        }
    }

    @ParameterizedTest
    @ValueSource(
            classes = {
                Simulator.class,
                CostModel.class,
                Verifier.class,
                Explainer.class,
                RiskAnalyzer.class,
                Reporter.class
            })
    void providesTheService(Class<?> type) {
        assertThat(context.getServiceReference(type)).isNotNull();
    }

    @Test
    void onlyTheApiExportsOwnPackagesThatAnyoneMayImport() {
        assertThat(ownBundles())
                .filteredOn(bundle ->
                        bundle.adapt(BundleRevision.class).getCapabilities(BundleRevision.PACKAGE_NAMESPACE).stream()
                                .filter(export -> export.getAttributes()
                                        .get(BundleRevision.PACKAGE_NAMESPACE)
                                        .toString()
                                        .startsWith("org.sbop."))
                                .anyMatch(export ->
                                        !"sbop".equals(export.getDirectives().get(Constants.MANDATORY_DIRECTIVE))))
                .extracting(Bundle::getSymbolicName)
                .containsExactly("sbop.core.api");
    }

    @Test
    void thePlannerSeesEveryKindOfPlugin() {
        // None is built in.
        HardLimit limit = new HardLimit() {
            @Override
            public String description() {
                return "Nothing breaks it";
            }

            @Override
            public Check bind(Network network) {
                return outcome -> 0;
            }
        };
        context.registerService(HardLimit.class, limit, FrameworkUtil.asDictionary(Map.of("name", "none")));

        assertThat(Planner.Kind.values())
                .allSatisfy(kind -> assertThat(planner.plugins(kind)).isNotEmpty());
    }

    @Test
    void simulatesThroughTheServices(@InjectService Reporter reporter) throws IOException {
        Result result = planner.simulate(Request.of(scenario("cost-terms.yaml")).build());
        StringWriter page = new StringWriter();
        reporter.write(result, page);

        assertThat(result.figures().cost().total()).isCloseTo(998, Offset.offset(0.01));
        assertThat(page.toString()).contains(result.scenario().name(), "</html>");
    }

    @Test
    void optimizesAndAnnouncesItInOrder() throws InterruptedException {
        List<Event> all = new CopyOnWriteArrayList<>();
        context.registerService(
                EventHandler.class,
                all::add,
                FrameworkUtil.asDictionary(Map.of(EventConstants.EVENT_TOPIC, Topics.ALL)));

        Optimization optimization = planner.optimize(Request.of(scenario("waiting-pays.yaml"))
                .rules(List.of("EDD"))
                .objective("tardiness")
                .evaluations(2000L)
                .build());
        Result result = optimization.await();
        Supplier<List<Event>> own = () -> all.stream()
                .filter(event -> optimization.id().equals(event.getProperty(Topics.RUN_ID)))
                .toList();
        Wait.until(
                "the last event",
                () -> own.get().stream().anyMatch(event -> event.getTopic().equals(Topics.ENDED)));

        assertThat(result.figures().kpis()).containsEntry("total_tardiness", 0.0);
        assertThat(own.get())
                .extracting(Event::getTopic)
                .startsWith(Topics.STARTED)
                .endsWith(Topics.ENDED)
                .containsOnlyOnce(Topics.STARTED, Topics.ENDED)
                .contains(Topics.IMPROVED);
        assertThat(own.get())
                .filteredOn(event -> event.containsProperty(Topics.VALUE))
                .extracting(event -> (Double) event.getProperty(Topics.VALUE))
                .isSortedAccordingTo(Comparator.reverseOrder())
                .endsWith(result.search().value());
    }

    @Test
    void anUnexpectedWarningFailsATest(@InjectService LoggerFactory loggers) {
        loggers.getLogger(WiringTest.class).warn("out of the blue");

        assertThatThrownBy(() -> warnings.afterEach(null))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("out of the blue");
    }
}
