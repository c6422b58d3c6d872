package org.sbop.runs.plugin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.BadInputException;
import org.sbop.api.rule.Named;
import org.sbop.api.rule.PluginException;
import org.sbop.api.run.Planner;
import org.sbop.runs.text.Spelling;

/** The plug-ins of one kind, by name in any case. The highest ranking wins a name, then the newest. Thread-safe. */
public final class Whiteboard<T> {
    private static final int NAMES_WORTH_LISTING = 12;

    private record Entry<T>(String name, int ranking, long age, Supplier<@Nullable T> service) {}

    private final String kind;
    private final String option;
    private final Map<Object, Entry<T>> entries = new ConcurrentHashMap<>();
    private final AtomicLong added = new AtomicLong();

    public Whiteboard(String kind, String option) {
        this.kind = kind;
        this.option = option;
    }

    /** Adds a plug-in by hand, and returns what removes it again. */
    public Runnable add(String name, T service) {
        Object key = new Object();
        put(key, name, 0, added.incrementAndGet(), () -> service);
        return () -> remove(key);
    }

    /** The service is fetched only when it is used, so that idle plug-ins are never loaded. */
    public void put(Object key, String name, int ranking, long age, Supplier<@Nullable T> service) {
        entries.put(key, new Entry<>(name, ranking, age, service));
    }

    public void remove(Object key) {
        entries.remove(key);
    }

    public boolean has(String name) {
        return winners().containsKey(name);
    }

    /** Tells, cheaply, whether the plug-in that has this name now is still there. */
    public BooleanSupplier presence(String name) {
        Entry<T> winner = winners().get(name.strip());
        Object key = entries.entrySet().stream()
                .filter(entry -> entry.getValue().equals(winner))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
        return () -> key != null && entries.containsKey(key);
    }

    public List<String> names() {
        return winners().values().stream().map(Entry::name).toList();
    }

    public Named<T> get(String name) {
        Entry<T> entry = winners().get(name.strip());
        if (entry == null) {
            throw new BadInputException(option, "There is no " + kind + " '" + name + "'.", remedy(name));
        }
        T service = entry.service().get();
        if (service == null) {
            throw new PluginException("The " + kind + " '" + entry.name() + "' could not be started.", null);
        }
        return new Named<>(entry.name(), service);
    }

    public List<Planner.Plugin> describe(Planner.Kind as, Function<T, String> description) {
        List<Planner.Plugin> plugins = new ArrayList<>();
        for (String name : names()) {
            try {
                plugins.add(new Planner.Plugin(
                        as,
                        name,
                        Objects.requireNonNullElse(description.apply(get(name).service()), "")));
            } catch (RuntimeException | LinkageError e) {
                plugins.add(new Planner.Plugin(as, name, "It cannot describe itself: " + e));
            }
        }
        return plugins;
    }

    private Map<String, Entry<T>> winners() {
        Comparator<Entry<T>> precedence =
                Comparator.<Entry<T>>comparingInt(Entry::ranking).thenComparingLong(Entry::age);
        Map<String, Entry<T>> winners = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        entries.values().stream().sorted(precedence).forEach(entry -> winners.put(entry.name(), entry));
        return winners;
    }

    private String remedy(String wanted) {
        List<String> names = names();
        if (names.isEmpty()) {
            return "No " + kind + " is installed; add a bundle that has one.";
        }
        String nearest = Collections.min(names, Comparator.comparingInt(name -> Spelling.distance(name, wanted)));
        return "Did you mean '" + nearest + "'?"
                + (names.size() > 1 && names.size() <= NAMES_WORTH_LISTING
                        ? " There are: " + String.join(", ", names) + "."
                        : "");
    }
}
