package org.sbop.testkit.optimizer;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.osgi.service.event.Event;
import org.osgi.service.event.EventConstants;
import org.osgi.service.event.EventHandler;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * The components that the bundles on the class path declare. The module under test is no bundle yet, so its own are
 * not among them.
 */
public final class Components {
    private record Component(String type, List<String> services, Map<String, List<String>> properties) {
        List<String> property(String name) {
            return properties.getOrDefault(name, List.of());
        }
    }

    private static final List<Component> ALL = declared();

    private Components() {}

    /** The {@code name} properties of the providers of a service. */
    public static List<String> names(Class<?> service) {
        return providers(service)
                .flatMap(each -> each.property("name").stream())
                .toList();
    }

    /** A new instance of every event handler, which gets the topics that it subscribes to. */
    static List<BiConsumer<String, Map<String, Object>>> eventListeners() {
        return providers(EventHandler.class).map(Components::listener).toList();
    }

    private static Stream<Component> providers(Class<?> service) {
        return ALL.stream().filter(component -> component.services().contains(service.getName()));
    }

    private static BiConsumer<String, Map<String, Object>> listener(Component component) {
        EventHandler handler;
        try {
            handler = Class.forName(component.type())
                    .asSubclass(EventHandler.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(component.type() + " needs a public constructor without parameters.", e);
        }
        List<String> subscribed = component.property(EventConstants.EVENT_TOPIC);
        return (topic, properties) -> {
            if (subscribed.stream().anyMatch(pattern -> matches(pattern, topic))) {
                handler.handleEvent(new Event(topic, properties));
            }
        };
    }

    private static boolean matches(String pattern, String topic) {
        return pattern.endsWith("*")
                ? topic.startsWith(pattern.substring(0, pattern.length() - 1))
                : topic.equals(pattern);
    }

    private static List<Component> declared() {
        List<Component> components = new ArrayList<>();
        try {
            for (URL manifest :
                    Collections.list(Components.class.getClassLoader().getResources("META-INF/MANIFEST.MF"))) {
                String root = manifest.toString().replace("META-INF/MANIFEST.MF", "");
                for (String path : descriptorsIn(manifest)) {
                    components.add(read(URI.create(root + path.strip()).toURL()));
                }
            }
        } catch (IOException | ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("The bundles on the class path cannot be read.", e);
        }
        components.sort(Comparator.comparing(Component::type));
        return List.copyOf(components);
    }

    private static List<String> descriptorsIn(URL manifest) throws IOException {
        try (InputStream in = manifest.openStream()) {
            String header = new Manifest(in).getMainAttributes().getValue("Service-Component");
            return header == null ? List.of() : List.of(header.split(",", -1));
        }
    }

    private static Component read(URL descriptor) throws IOException, ParserConfigurationException, SAXException {
        try (InputStream in = descriptor.openStream()) {
            Element root = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(in)
                    .getDocumentElement();
            return new Component(
                    elements(root, "implementation").findFirst().orElseThrow().getAttribute("class"),
                    elements(root, "provide")
                            .map(each -> each.getAttribute("interface"))
                            .toList(),
                    elements(root, "property")
                            .collect(Collectors.toMap(each -> each.getAttribute("name"), Components::values)));
        }
    }

    private static List<String> values(Element property) {
        return property.hasAttribute("value")
                ? List.of(property.getAttribute("value"))
                : property.getTextContent().strip().lines().map(String::strip).toList();
    }

    private static Stream<Element> elements(Element parent, String tag) {
        NodeList nodes = parent.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength()).mapToObj(index -> (Element) nodes.item(index));
    }
}
