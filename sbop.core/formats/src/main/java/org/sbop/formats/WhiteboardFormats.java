package org.sbop.formats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.sbop.api.design.Study;
import org.sbop.api.io.Formats;
import org.sbop.api.io.ScenarioFormat;
import org.sbop.formats.schema.FormatsAndStudies;

/** The service, which finds formats and studies in the registry each time that it needs one. */
@Component(service = Formats.class)
public final class WhiteboardFormats extends FileFormats {
    @Activate
    public WhiteboardFormats(BundleContext context) {
        super(new Registered(context));
    }

    private record Registered(BundleContext context) implements FormatsAndStudies {
        @Override
        public Stream<ScenarioFormat> formats() {
            return ranked(ScenarioFormat.class).map(context::getService).filter(Objects::nonNull);
        }

        @Override
        public List<String> kinds() {
            return ranked(Study.class)
                    .map(study -> study.getProperty("name"))
                    .filter(Objects::nonNull)
                    .map(String::valueOf)
                    .distinct()
                    .sorted()
                    .toList();
        }

        @Override
        public Optional<Study> study(String kind) {
            return ranked(Study.class)
                    .filter(study -> kind.equals(study.getProperty("name")))
                    .map(context::getService)
                    .filter(Objects::nonNull)
                    .findFirst();
        }

        /** Within a ranking this bundle's own come first, so that a YAML file loads no other bundle's classes. */
        private <T> Stream<ServiceReference<T>> ranked(Class<T> type) {
            try {
                List<ServiceReference<T>> found = new ArrayList<>(context.getServiceReferences(type, null));
                found.sort(Comparator.<ServiceReference<T>>comparingInt(Registered::ranking)
                        .thenComparing(service -> context.getBundle().equals(service.getBundle()))
                        .thenComparing(Comparator.naturalOrder())
                        .reversed());
                return found.stream();
            } catch (InvalidSyntaxException e) {
                throw new IllegalStateException(e);
            }
        }

        private static int ranking(ServiceReference<?> service) {
            return service.getProperty(Constants.SERVICE_RANKING) instanceof Integer ranking ? ranking : 0;
        }
    }
}
