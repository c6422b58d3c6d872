package org.sbop.testkit;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Absence;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Costs;
import org.sbop.api.model.Dates;
import org.sbop.api.model.Item;
import org.sbop.api.model.Mode;
import org.sbop.api.model.Order;
import org.sbop.api.model.Product;
import org.sbop.api.model.Qualification;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Shift;
import org.sbop.api.model.Span;
import org.sbop.api.model.Supply;
import org.sbop.api.model.Time;

/** Synthetic scenarios from a seed; each has a random subset of the format's features. */
public final class RandomHall {
    private static final List<String> SKILLS = List.of("fit", "wire", "weld");
    private static final int HOUR = Time.HOUR;

    private final SplittableRandom random;
    private final boolean named;
    private final boolean calendars;
    private final boolean articles;
    private final boolean bays;
    private final int grain;
    private final List<Resource> resources = new ArrayList<>();

    private RandomHall(long seed, boolean countedOnly) {
        random = new SplittableRandom(seed);
        named = !countedOnly && chance(0.85);
        calendars = named && chance(0.8);
        articles = chance(0.4);
        bays = chance(0.25);
        grain = !named || chance(0.7) ? HOUR / 2 : 97;
    }

    public static Scenario of(long seed) {
        return new RandomHall(seed, false).build();
    }

    /** Only interchangeable units, as in the benchmarks. */
    public static Scenario counted(long seed) {
        return new RandomHall(seed, true).build();
    }

    public static Resource resource(String id, int count, @Nullable String calendar, Map<String, Double> skills) {
        Map<String, Double> all = new TreeMap<>(skills);
        all.put(id, 1.0);
        return new Resource(id, count, calendar, all, count, count, count, 0, Resource.Rates.FREE, true, false, null);
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private <T> T any(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    private int time(int mostHours) {
        return grain * random.nextInt(mostHours * HOUR / grain + 1);
    }

    private Scenario build() {
        addResources();
        List<Product> products = IntStream.range(0, 1 + random.nextInt(2))
                .mapToObj(index -> product("p" + index))
                .toList();
        List<Order> orders = IntStream.range(0, 1 + random.nextInt(5))
                .mapToObj(index -> order("o" + index, products))
                .toList();
        List<Supply> supplies = IntStream.range(0, articles ? 12 : 0)
                .mapToObj(index -> new Supply("part", 1 + index, time(90)))
                .toList();
        // Three days before the clocks go forward.
        Instant start = Instant.parse("2027-03-24T23:00:00Z");
        return new Scenario(
                "synthetic",
                start,
                ZoneId.of("Europe/Berlin"),
                Scenario.Origin.HALL,
                new Costs(20, 3, Time.DAY),
                shifts(),
                absences(),
                resources,
                qualifications(),
                products,
                orders,
                supplies,
                0,
                List.of(),
                List.of());
    }

    private void addResources() {
        int teams = named ? 3 + random.nextInt(3) : 0;
        for (int team = 0; team < teams; team++) {
            Map<String, Double> skills = new TreeMap<>(Map.of("t" + team, 1.0, SKILLS.get(team % 3), 1.0));
            skills.putIfAbsent(any(SKILLS), any(List.of(1.0, 0.8, 0.65)));
            // Now and then so many that they do not fit in one word.
            int count = chance(0.05) ? 70 : 2 + random.nextInt(2);
            double rate = 30 + random.nextInt(30);
            String calendar = calendars && chance(0.9) ? any(List.of("early", "early", "late", "night")) : null;
            resources.add(new Resource(
                    "t" + team,
                    count,
                    calendar,
                    skills,
                    count - 1,
                    count,
                    count + 1,
                    random.nextInt(2),
                    new Resource.Rates(rate, rate + 10, rate + 25, 12, 20),
                    true,
                    false,
                    null));
        }
        for (String skill : named ? List.<String>of() : SKILLS) {
            resources.add(resource(skill, 2 + random.nextInt(3), null, Map.of()));
        }
        Resource.Rates rates = new Resource.Rates(9, 9, 9, 0, 0);
        resources.add(new Resource("crane", 2, null, Map.of("crane", 1.0), 2, 2, 2, 0, rates, true, false, null));
        resources.add(new Resource("jig", 1, null, Map.of("jig", 1.0), 1, 1, 1, 0, rates, true, true, null));
        resources.add(
                new Resource("glue", 9, null, Map.of("glue", 1.0), 9, 9, 9, 0, Resource.Rates.FREE, false, true, null));
        int count = 1 + random.nextInt(2);
        resources.add(
                new Resource("bay", count, null, Map.of("bay", 1.0), count, count, count, 0, rates, true, false, null));
        resources.add(resource("stand", 2, null, Map.of()));
    }

    private List<Shift> shifts() {
        Set<DayOfWeek> week = EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);
        return !calendars
                ? List.of()
                : List.of(
                        new Shift("early", week, null, 6 * HOUR, 10 * HOUR, Shift.Kind.REGULAR, false),
                        new Shift("early", week, null, 21 * HOUR / 2, 15 * HOUR, Shift.Kind.REGULAR, false),
                        new Shift("early", week, null, 14 * HOUR, 17 * HOUR, Shift.Kind.OVERTIME, chance(0.7)),
                        new Shift("late", week, null, 12 * HOUR, 22 * HOUR, Shift.Kind.REGULAR, false),
                        new Shift(
                                "late",
                                Set.of(),
                                LocalDate.of(2027, 3, 27),
                                8 * HOUR,
                                13 * HOUR,
                                Shift.Kind.SPECIAL,
                                chance(0.7)),
                        new Shift(
                                "night",
                                EnumSet.allOf(DayOfWeek.class),
                                null,
                                20 * HOUR,
                                32 * HOUR,
                                Shift.Kind.REGULAR,
                                false));
    }

    private List<Absence> absences() {
        List<String> who = calendars ? List.of("t0#1", "t1#2", "t2", "early", "crane#1") : List.of("t0#1", "t1");
        return IntStream.range(0, named ? random.nextInt(4) : 0)
                .mapToObj(index -> new Absence(any(who), span()))
                .toList();
    }

    private Span span() {
        int from = time(120);
        return new Span(from, from + grain + time(50));
    }

    private List<Qualification> qualifications() {
        return IntStream.range(0, named && chance(0.3) ? 1 + random.nextInt(3) : 0)
                .mapToObj(index -> {
                    Qualification.Condition when = any(List.of(Qualification.Condition.values()));
                    double threshold = switch (when) {
                        case ALWAYS -> 0;
                        case DUE -> 20 * HOUR;
                        case UTILIZATION -> 0.5;
                        case COST -> 45;
                    };
                    Span valid = chance(0.5) ? span() : new Span(-Time.HORIZON, Time.HORIZON);
                    return new Qualification(
                            any(List.of("t0", "t1#1", "t2#2")),
                            any(SKILLS),
                            any(List.of(1.0, 0.9)),
                            valid,
                            when,
                            threshold);
                })
                .toList();
    }

    private Product product(String id) {
        List<Activity> activities = new ArrayList<>();
        int size = 2 + random.nextInt(7);
        for (int index = 0; index < size; index++) {
            activities.add(
                    activity("a" + index, activities, articles && chance(0.2) ? List.of("part") : List.of(), null));
        }
        if (articles) {
            List<Activity> plain = List.copyOf(activities);
            activities.add(activity("frame1", plain, List.of("part"), "frame"));
            activities.add(activity("frame2", plain, List.of(), "frame"));
            activities.add(activity("joined", plain, List.of("frame"), id));
            activities.add(activity("direct", plain, List.of("part"), id));
            activities.add(activity("check", activities, List.of(), null));
        }
        return new Product(id, activities);
    }

    private Activity activity(String id, List<Activity> earlier, List<String> uses, @Nullable String makes) {
        Map<String, Integer> after = new TreeMap<>();
        earlier.stream()
                .filter(other -> chance(0.3))
                .forEach(other -> after.put(other.id(), chance(0.15) ? time(5) : 0));
        Activity.Interrupt interrupt = any(List.of(Activity.Interrupt.values()));
        int mostHours = interrupt == Activity.Interrupt.NEVER ? 2 : 11;
        List<Mode> modes = IntStream.range(0, 1 + random.nextInt(3))
                .mapToObj(index -> mode(mostHours, index))
                .toList();
        return new Activity(id, after, modes, interrupt, uses, makes, null, "synthetic");
    }

    private Mode mode(int mostHours, int index) {
        Map<String, Integer> needs = new TreeMap<>();
        for (int need = chance(0.05) ? 0 : chance(0.7) ? 1 : 2; need > 0; need--) {
            needs.put(any(SKILLS), chance(0.7) ? 1 : 2);
        }
        for (String thing : List.of("crane", "jig", "glue")) {
            if (chance(0.15) && (index > 0 || !thing.equals("glue"))) {
                needs.put(thing, thing.equals("glue") ? 4 : 1);
            }
        }
        return new Mode(chance(0.07) ? 0 : grain + time(mostHours), needs);
    }

    private Order order(String id, List<Product> products) {
        List<Item> items = new ArrayList<>();
        for (Product product : chance(0.2) ? products : List.of(any(products))) {
            items.add(new Item(
                    product.id(),
                    product,
                    chance(0.2) ? dates() : Dates.OPEN,
                    chance(0.2) ? Map.of("a1", dates()) : Map.of()));
        }
        List<String> holds = !bays ? List.of() : any(List.of(List.of(), List.of("bay"), List.of("bay", "stand")));
        return new Order(id, items, dates(), 40, holds, chance(0.2) ? Map.of("jig", 2) : Map.of(), Time.NONE);
    }

    private Dates dates() {
        int release = time(100);
        return new Dates(release, chance(0.8) ? release + time(100) : Time.NONE, 500);
    }
}
