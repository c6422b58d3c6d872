package org.sbop.cluster.member;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.hazelcast.config.Config;
import com.hazelcast.config.JoinConfig;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.instance.EndpointQualifier;
import com.hazelcast.spi.properties.ClusterProperty;
import com.hazelcast.spi.properties.HazelcastProperties;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sbop.api.model.BadInputException;
import org.sbop.cluster.Machine;
import org.sbop.cluster.coordinator.Coordinator;

@Timeout(120)
class LockdownTest {
    private static final AtomicBoolean DESERIALIZED = new AtomicBoolean();
    private static final InetSocketAddress ADDRESS = Machine.freeAddress();
    private static final Machine MACHINE = new Machine();

    /** It only notes that it was read. */
    static final class Intruder implements Callable<String>, Serializable {
        private static final long serialVersionUID = 1;

        private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
            in.defaultReadObject();
            DESERIALIZED.set(true);
        }

        @Override
        public String call() {
            return "called";
        }
    }

    @BeforeAll
    static void start() {
        // Were it obeyed, the member in the test below could not join.
        System.setProperty("hz.cluster-name", "other");
        try {
            MACHINE.coordinate(ADDRESS);
        } finally {
            System.clearProperty("hz.cluster-name");
        }
    }

    @AfterAll
    static void stop() {
        MACHINE.close();
    }

    @Test
    void aMemberCannotHaveAJavaObjectDeserialized() {
        Config config = Lockdown.config(Machine.freeAddress(), ADDRESS);
        config.getSerializationConfig().setJavaSerializationFilterConfig(null);
        HazelcastInstance member = Node.start(config);
        try {
            Future<String> answer = member.getExecutorService(Lockdown.POST)
                    .submitToMember(
                            new Intruder(),
                            member.getCluster().getMembers().iterator().next());
            assertThatThrownBy(answer::get).hasMessageContaining("Intruder is not allowed");
            assertThat(DESERIALIZED).isFalse();
        } finally {
            member.shutdown();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"CP2", "GET /hazelcast/health HTTP/1.1\r\n\r\n", "stats\r\n"})
    void thePortSpeaksToNoClientAndHasNoRestOrMemcache(String greeting) throws IOException {
        try (Socket socket = new Socket(ADDRESS.getAddress(), ADDRESS.getPort())) {
            socket.setSoTimeout((int) Machine.PATIENCE.toMillis());
            socket.getOutputStream().write(greeting.getBytes(StandardCharsets.US_ASCII));
            String answer = new String(socket.getInputStream().readNBytes(3), StandardCharsets.US_ASCII);
            assertThat(answer)
                    .as("Hazelcast's word for a wrong protocol, before it hangs up")
                    .isEqualTo("HZX");
        }
    }

    @Test
    void aSecondCoordinatorOnThePortIsRefusedInPlainWords() {
        assertThatThrownBy(() -> new Coordinator(ADDRESS, MACHINE, line -> {}))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("cannot listen on " + Addresses.show(ADDRESS));
    }

    /** Nothing is started with these properties. */
    @Test
    @SuppressWarnings({"deprecation", "removal"})
    void nothingIsDiscoveredReportedOrUploadedWhateverTheSystemPropertiesSay() {
        var doors = List.of(
                ClusterProperty.PHONE_HOME_ENABLED,
                ClusterProperty.DISCOVERY_SPI_ENABLED,
                ClusterProperty.SOCKET_SERVER_BIND_ANY,
                ClusterProperty.ENABLE_JMX);
        Config config = Lockdown.config(Machine.freeAddress(), ADDRESS);
        doors.forEach(door -> door.setSystemProperty("true"));
        try {
            assertThat(doors).noneMatch(new HazelcastProperties(config)::getBoolean);
        } finally {
            doors.forEach(door -> System.clearProperty(door.getName()));
        }
        JoinConfig join = config.getAdvancedNetworkConfig().getJoin();
        assertThat(List.of(
                        join.getMulticastConfig().isEnabled(),
                        join.isAutoDetectionEnabled(),
                        join.getDiscoveryConfig().isEnabled(),
                        config.getJetConfig().isEnabled(),
                        config.getUserCodeDeploymentConfig().isEnabled(),
                        config.getNamespacesConfig().isEnabled(),
                        config.getManagementCenterConfig().isScriptingEnabled()))
                .containsOnly(false);
        assertThat(join.getTcpIpConfig().getMembers()).isEmpty();
        assertThat(join.getTcpIpConfig().getRequiredMember()).isEqualTo(Addresses.show(ADDRESS));
        assertThat(config.getAdvancedNetworkConfig().getEndpointConfigs()).containsOnlyKeys(EndpointQualifier.MEMBER);
    }
}
