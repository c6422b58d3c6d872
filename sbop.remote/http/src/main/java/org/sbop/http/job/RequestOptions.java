package org.sbop.http.job;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Fault;
import org.sbop.api.model.Time;
import org.sbop.http.settings.Limits;
import org.sbop.http.support.Json;
import org.sbop.http.support.Problem;

/** The keys of a request for a run. Checking gathers every fault; the other methods are for a checked request. */
public final class RequestOptions {
    private static final int LONGEST_LABEL = 200;
    private static final Pattern TIME_PART = Pattern.compile("\\G\\s*(\\d{1,12}(?:\\.\\d+)?)\\s*(ms|min|s|m|h)");
    private static final Map<String, Integer> MILLIS =
            Map.of("ms", 1, "s", 1000, "m", 60_000, "min", 60_000, "h", 3_600_000);

    public static final Set<String> RESULTS = Set.of("plan", "previous");
    public static final Set<String> SEARCH =
            Set.of("objective", "strategy", "set", "time", "evaluations", "target", "stability");
    static final Set<String> HALL_ONLY = Set.of(
            "rule",
            "selector",
            "modes",
            "placement",
            "forecast",
            "conditional_qualifications",
            "previous",
            "now",
            "stability");

    /** What a key's value must be. */
    private record Form(Predicate<Object> fits, String remedy) {}

    private final Map<String, Object> values;

    public RequestOptions(Map<String, Object> values) {
        this.values = values;
    }

    public static Set<String> keys(Limits limits) {
        return forms(limits).keySet();
    }

    private static Map<String, Form> forms(Limits limits) {
        Map<String, Form> forms = new TreeMap<>();
        BiConsumer<String, Form> put =
                (keys, form) -> Stream.of(keys.split(" ", -1)).forEach(key -> forms.put(key, form));
        put.accept("scenario selector modes forecast now strategy", new Form(String.class::isInstance, "Give text."));
        put.accept(
                "label",
                new Form(
                        value -> value instanceof String text && text.length() <= LONGEST_LABEL,
                        "Give text of up to " + LONGEST_LABEL + " characters."));
        put.accept(
                "rule objective",
                new Form(
                        value -> value instanceof String
                                || (value instanceof List<?> list
                                        && list.stream().allMatch(String.class::isInstance)),
                        "Give a name, or a list of names."));
        put.accept("placement conditional_qualifications", new Form(Boolean.class::isInstance, "Give true or false."));
        put.accept(
                "plan previous",
                new Form(value -> value instanceof String || value instanceof byte[], "Give a run's id, or a result."));
        put.accept(
                "target stability",
                new Form(
                        value -> value instanceof Number number && Double.isFinite(number.doubleValue()),
                        "Give a number."));
        put.accept(
                "set",
                new Form(
                        value -> value instanceof Map<?, ?> map
                                && map.values().stream().noneMatch(each -> each instanceof Map || each instanceof List),
                        "Give an object of single values."));
        put.accept(
                "time",
                new Form(
                        value -> value instanceof String text && millis(text) > 0,
                        "Give a time with its unit, such as 500ms, 10s, 2m30s or 1h."));
        put.accept("version point", whole(1, Integer.MAX_VALUE));
        put.accept("evaluations", whole(1, Long.MAX_VALUE));
        put.accept("seed", whole(Long.MIN_VALUE, Long.MAX_VALUE));
        put.accept("threads", whole(1, limits.max_threads()));
        put.accept("replications", whole(0, limits.max_replications()));
        return forms;
    }

    private static Form whole(long least, long most) {
        return new Form(
                value -> (value instanceof Integer || value instanceof Long)
                        && ((Number) value).longValue() >= least
                        && ((Number) value).longValue() <= most,
                Problem.wholeNumberRemedy(least, most));
    }

    /** 0 for anything that is no time. */
    private static long millis(String text) {
        String time = text.strip().toLowerCase(Locale.ROOT);
        Matcher part = TIME_PART.matcher(time);
        double millis = 0;
        int end = 0;
        for (; part.find(); end = part.end()) {
            millis += Double.parseDouble(part.group(1)) * MILLIS.getOrDefault(part.group(2), 0);
        }
        return end == time.length() && millis / 1000 <= Time.HORIZON ? Math.round(millis) : 0;
    }

    void check(Limits limits) {
        Map<String, Form> forms = forms(limits);
        List<Fault> faults = new ArrayList<>();
        values.forEach((key, value) -> {
            Form form = forms.get(key);
            if (form == null) {
                faults.add(new Fault(
                        key, "There is no such key.", "There are: " + String.join(", ", forms.keySet()) + "."));
            } else if (!form.fits().test(value)) {
                String shown = Json.text(value);
                faults.add(
                        new Fault(key, (shown.length() > 60 ? "The value" : shown) + " does not fit.", form.remedy()));
            }
        });
        if (!has("scenario")) {
            faults.add(new Fault("scenario", "The key is missing.", "Give the id that the upload returned."));
        }
        if (has("point") && !has("plan")) {
            faults.add(new Fault("point", "There is no result to take the point from.", "Add plan."));
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
    }

    /** Refuses those of the keys that are there. */
    void refuse(Set<String> keys, String problem) {
        List<Fault> faults = values.keySet().stream()
                .filter(keys::contains)
                .map(key -> new Fault(key, problem, "Leave the key out."))
                .toList();
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
    }

    /** Refuses a name under this key that is not among the known ones. */
    void requireKnown(String key, String what, List<String> known) {
        for (String name : names(key)) {
            if (known.stream().noneMatch(name::equalsIgnoreCase)) {
                throw new BadInputException(
                        key,
                        "There is no " + what + " '" + name + "'.",
                        "There are: " + String.join(", ", known) + ".");
            }
        }
    }

    RequestOptions withDefault(String key, Object value) {
        Map<String, Object> all = new LinkedHashMap<>(values);
        all.putIfAbsent(key, value);
        return new RequestOptions(all);
    }

    boolean has(String key) {
        return values.containsKey(key);
    }

    <T> Optional<T> get(String key, Class<T> type) {
        return Optional.ofNullable(values.get(key)).filter(type::isInstance).map(type::cast);
    }

    public Optional<String> text(String key) {
        return get(key, String.class);
    }

    Optional<Integer> count(String key) {
        return get(key, Number.class).map(Number::intValue);
    }

    Optional<Long> whole(String key) {
        return get(key, Number.class).map(Number::longValue);
    }

    Optional<Double> decimal(String key) {
        return get(key, Number.class).map(Number::doubleValue);
    }

    List<String> names(String key) {
        Stream<?> given = values.get(key) instanceof List<?> list
                ? list.stream()
                : text(key).stream().flatMap(text -> Stream.of(text.split(",", -1)));
        return given.map(name -> name.toString().strip())
                .filter(name -> !name.isEmpty())
                .toList();
    }

    Map<String, String> parameters() {
        Map<String, String> parameters = new LinkedHashMap<>();
        if (values.get("set") instanceof Map<?, ?> given) {
            given.forEach((key, value) -> parameters.put(key.toString(), value.toString()));
        }
        return parameters;
    }

    public Budget budget() {
        Long evaluations = whole("evaluations").orElse(null);
        return new Budget(
                text("time")
                        .map(time -> Duration.ofMillis(millis(time)))
                        .orElse(evaluations == null ? Budget.USUAL_TIME : null),
                evaluations);
    }

    /** As it is stored and shown, without the results that it had in full. */
    public Map<String, Object> json() {
        Map<String, Object> json = new LinkedHashMap<>(values);
        json.replaceAll((key, value) -> value instanceof byte[] ? Map.of() : value);
        return json;
    }
}
