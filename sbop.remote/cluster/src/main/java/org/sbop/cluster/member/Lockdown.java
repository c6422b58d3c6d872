package org.sbop.cluster.member;

import com.hazelcast.config.AdvancedNetworkConfig;
import com.hazelcast.config.ClassFilter;
import com.hazelcast.config.Config;
import com.hazelcast.config.JavaSerializationFilterConfig;
import com.hazelcast.config.JoinConfig;
import com.hazelcast.config.SerializationConfig;
import com.hazelcast.config.ServerSocketEndpointConfig;
import com.hazelcast.instance.EndpointQualifier;
import com.hazelcast.spi.MemberAddressProvider;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Hazelcast's whole configuration. It is made from nothing, so Hazelcast reads no file and no {@code HZ_} variable,
 * and what is set here outranks system properties.
 */
final class Lockdown {
    static final String POST = "post";
    static final String COORDINATOR = "sbop.coordinator";
    private static final String NEVER = String.valueOf(Duration.ofDays(10_000).toSeconds());

    private Lockdown() {}

    /** @param coordinator the one address to join; without one, this member is the coordinator */
    static Config config(InetSocketAddress own, @Nullable InetSocketAddress coordinator) {
        Config config = new Config("sbop-" + UUID.randomUUID()).setClusterName("sbop");
        config.setClassLoader(Lockdown.class.getClassLoader());
        config.getMemberAttributeConfig().setAttribute(COORDINATOR, String.valueOf(coordinator == null));
        network(config, own, coordinator);
        shutDoors(config);
        closeSerialization(config.getSerializationConfig());
        keepLight(config);
        noticeDeaths(config);
        return config;
    }

    /** With the advanced network, a protocol that has no endpoint is not spoken: no clients, REST or memcache. */
    private static void network(Config config, InetSocketAddress own, @Nullable InetSocketAddress coordinator) {
        AdvancedNetworkConfig network = config.getAdvancedNetworkConfig().setEnabled(true);
        network.setMemberEndpointConfig(new ServerSocketEndpointConfig()
                .setPort(own.getPort())
                .setPortAutoIncrement(false)
                .setPortCount(1));
        network.getMemberAddressProviderConfig().setEnabled(true).setImplementation(new OneAddress(own));
        JoinConfig join = network.getJoin();
        join.getMulticastConfig().setEnabled(false);
        join.getAutoDetectionConfig().setEnabled(false);
        join.getTcpIpConfig().setEnabled(true);
        if (coordinator != null) {
            join.getTcpIpConfig().setRequiredMember(Addresses.show(coordinator));
        }
        set(
                config,
                "false",
                "discovery.enabled",
                "socket.bind.any",
                "socket.server.bind.any",
                "socket.client.bind.any");
        set(config, "1", "tcp.join.port.try.count");
        // Hazelcast would keep calling at the addresses of former members, to merge with whatever is there.
        set(config, NEVER, "merge.first.run.delay.seconds", "merge.next.run.delay.seconds");
    }

    private static void shutDoors(Config config) {
        set(config, "false", "phone.home.enabled", "jmx", "diagnostics.enabled", "shutdownhook.enabled");
        config.getJetConfig().setEnabled(false).setResourceUploadEnabled(false);
        config.getNamespacesConfig().setEnabled(false);
        config.getManagementCenterConfig()
                .setScriptingEnabled(false)
                .setConsoleEnabled(false)
                .setDataAccessEnabled(false);
    }

    private static void closeSerialization(SerializationConfig serialization) {
        serialization.setJavaSerializationFilterConfig(noClass());
        serialization.getCompactSerializationConfig().setZeroConfigFilter(noClass());
    }

    /** An empty list would allow every class, so it holds a name that no class can have. */
    private static JavaSerializationFilterConfig noClass() {
        return new JavaSerializationFilterConfig()
                .setDefaultsDisabled(true)
                .setWhitelist(new ClassFilter().addClasses("no/class"));
    }

    /** Members store nothing, and the cores are for the search. One thread at each stage also keeps messages in order. */
    private static void keepLight(Config config) {
        config.setLiteMember(true);
        config.getMetricsConfig().setEnabled(false);
        config.getExecutorConfig(POST).setPoolSize(1).setStatisticsEnabled(false);
        set(
                config,
                "1",
                "partition.count",
                "io.thread.count",
                "event.thread.count",
                "operation.thread.count",
                "operation.generic.thread.count",
                "operation.response.thread.count",
                "clientengine.thread.count",
                "clientengine.query.thread.count",
                "clientengine.blocking.thread.count");
        set(config, "0", "io.balancer.interval.seconds", "wait.seconds.before.join");
        set(config, "false", "slow.operation.detector.enabled");
        set(config, "OFF", "health.monitoring.level");
        set(config, logging(), "logging.type");
    }

    private static void noticeDeaths(Config config) {
        set(config, "2", "heartbeat.interval.seconds", "graceful.shutdown.max.wait");
        set(config, "15", "max.no.heartbeat.seconds", "max.join.seconds");
        set(config, "5", "mastership.claim.timeout.seconds");
    }

    static String logging() {
        return System.getenv("SBOP_DEBUG") == null ? "none" : "jdk";
    }

    private static void set(Config config, String value, String... names) {
        for (String name : names) {
            config.setProperty("hazelcast." + name, value);
        }
    }

    private record OneAddress(InetSocketAddress address) implements MemberAddressProvider {
        @Override
        public InetSocketAddress getBindAddress() {
            return address;
        }

        @Override
        public InetSocketAddress getBindAddress(EndpointQualifier qualifier) {
            return address;
        }

        @Override
        public InetSocketAddress getPublicAddress() {
            return address;
        }

        @Override
        public InetSocketAddress getPublicAddress(EndpointQualifier qualifier) {
            return address;
        }
    }
}
