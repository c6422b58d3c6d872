package org.sbop.packaging;

import java.io.File;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.framework.wiring.FrameworkWiring;

/** Whichever framework is on the class path, with a Gogo session. It shares no class with the bundles. */
final class Host {
    /** Gogo replaces System.out with a stream that writes to the session's. */
    private static final PrintStream OUT = System.out;

    final Framework framework;
    final List<Bundle> bundles = new ArrayList<>();

    Host(Path folder) throws BundleException {
        framework = ServiceLoader.load(FrameworkFactory.class)
                .findFirst()
                .orElseThrow()
                .newFramework(Map.of(
                        Constants.FRAMEWORK_STORAGE,
                        folder.resolve("cache").toString(),
                        "sbop.home",
                        folder.resolve("home").toString(),
                        "org.apache.felix.http.require.config",
                        "true"));
        framework.start();
        System.out.println("Running in " + framework.getSymbolicName());
    }

    void start(List<String> jars) throws BundleException {
        for (String jar : jars) {
            bundles.add(framework.getBundleContext().installBundle("reference:" + new File(jar).toURI()));
        }
        for (Bundle bundle : bundles) {
            // Its activator can start a member with settings of its own.
            if (!bundle.getSymbolicName().equals("com.hazelcast")) {
                bundle.start();
            }
        }
    }

    Object service(String type) throws Exception {
        BundleContext context = framework.getBundleContext();
        return context.getService(context.getAllServiceReferences(type, null)[0]);
    }

    void gogo(String line) throws Exception {
        Object session = call(
                service("org.apache.felix.service.command.CommandProcessor"),
                "createSession",
                InputStream.nullInputStream(),
                OUT,
                OUT);
        call(session, "execute", line);
        call(session, "close");
    }

    void refresh(Bundle bundle) throws InterruptedException {
        CountDownLatch refreshed = new CountDownLatch(1);
        framework.adapt(FrameworkWiring.class).refreshBundles(List.of(bundle), event -> refreshed.countDown());
        refreshed.await();
    }

    static Object call(Object target, String name, Object... arguments) throws Exception {
        return Stream.of(target.getClass().getInterfaces())
                .flatMap(type -> Stream.of(type.getMethods()))
                .filter(method -> method.getName().equals(name) && method.getParameterCount() == arguments.length)
                .findFirst()
                .orElseThrow()
                .invoke(target, arguments);
    }

    /** Arguments: a Gogo script, and the bundles to run it on. */
    public static void main(String[] arguments) throws Exception {
        Host host = new Host(Path.of("").toAbsolutePath());
        try {
            host.start(List.of(arguments).subList(1, arguments.length));
            host.gogo(arguments[0]);
        } finally {
            host.framework.stop();
            host.framework.waitForStop(0);
        }
    }
}
