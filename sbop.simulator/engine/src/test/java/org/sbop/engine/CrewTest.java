package org.sbop.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.sbop.api.model.Absence;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Crew;
import org.sbop.api.model.Mode;
import org.sbop.api.model.Network;
import org.sbop.api.model.Order;
import org.sbop.api.model.Pin;
import org.sbop.api.model.Product;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Span;
import org.sbop.api.model.TaskId;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Outcome;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Workforce;

/** The crew search, against trying every crew at every time. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class CrewTest {
    private static final int SLOTS = 40;
    private static final int HOUR = Time.HOUR;
    private static final List<String> SKILLS = List.of("fit", "wire", "weld");

    /** One unit: its levels, and for each hour whether it is away or pinned to other work. */
    private record Person(Map<String, Double> skills, BitSet away, BitSet busy) {}

    @Property(seed = "1", tries = 1500)
    void theEarliestStartOfAnyCrewIsFound(
            @ForAll long seed, @ForAll Plan.Method method, @ForAll Activity.Interrupt interrupt) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Person> people = IntStream.range(0, 3 + random.nextInt(4))
                .mapToObj(index -> person(random))
                .toList();
        List<String> seats = IntStream.range(0, 1 + random.nextInt(3))
                .mapToObj(seat -> SKILLS.get(random.nextInt(3)))
                .toList();
        int hours = 1 + random.nextInt(5);
        int expected = IntStream.rangeClosed(0, SLOTS)
                .filter(start -> anyCrew(people, seats, new ArrayList<>(), start, hours, interrupt))
                .findFirst()
                .orElse(-1);

        Network network = new Network(scenario(people, seats, hours, interrupt));
        Plan plan = new Plan(network);
        plan.setMethod(method);
        Outcome outcome = Simulations.ENGINE.open(network).run(plan);

        assertThat(outcome.complete() ? outcome.start(0) / HOUR : -1).isEqualTo(expected);
        assertThat(Simulations.ENGINE.obstacles(network, Workforce.UNCHANGED).isEmpty())
                .isEqualTo(expected >= 0);
        if (expected >= 0) {
            Simulations.verified(network, outcome);
        }
    }

    private static Person person(SplittableRandom random) {
        Map<String, Double> skills = new TreeMap<>();
        SKILLS.stream()
                .filter(skill -> random.nextInt(5) < 3)
                .forEach(skill -> skills.put(skill, random.nextBoolean() ? 1 : 0.5));
        Person person = new Person(skills, new BitSet(), new BitSet());
        for (int hour = 0; hour < SLOTS; hour++) {
            person.away().set(hour, random.nextInt(4) == 0);
            person.busy().set(hour, !person.away().get(hour) && random.nextInt(5) == 0);
        }
        return person;
    }

    private static boolean anyCrew(
            List<Person> people,
            List<String> seats,
            List<Person> crew,
            int start,
            int hours,
            Activity.Interrupt interrupt) {
        if (crew.size() == seats.size()) {
            double pace = IntStream.range(0, crew.size())
                    .mapToDouble(seat -> crew.get(seat).skills().get(seats.get(seat)))
                    .min()
                    .orElseThrow();
            return canStart(crew, start, (int) (hours / pace), interrupt);
        }
        return people.stream()
                .filter(person -> !crew.contains(person) && person.skills().containsKey(seats.get(crew.size())))
                .anyMatch(person -> anyCrew(
                        people,
                        seats,
                        Stream.concat(crew.stream(), Stream.of(person)).toList(),
                        start,
                        hours,
                        interrupt));
    }

    private static boolean canStart(List<Person> crew, int start, int hours, Activity.Interrupt interrupt) {
        for (int hour = start, left = hours; left > 0; hour++) {
            int now = hour;
            boolean working = crew.stream().noneMatch(person -> person.away().get(now));
            if (!working && (hour == start || interrupt != Activity.Interrupt.WAIT)) {
                return hour > start && interrupt == Activity.Interrupt.REPLACE;
            }
            if (crew.stream().anyMatch(person -> person.busy().get(now))) {
                return false;
            }
            left -= working ? 1 : 0;
        }
        return true;
    }

    private static Scenario scenario(List<Person> people, List<String> seats, int hours, Activity.Interrupt interrupt) {
        Map<String, Integer> needs = new TreeMap<>();
        seats.forEach(skill -> needs.merge(skill, 1, Integer::sum));
        List<Activity> activities =
                new ArrayList<>(List.of(activity("work", new Mode(hours * HOUR, needs), interrupt)));
        List<Resource> resources = new ArrayList<>();
        List<Absence> absences = new ArrayList<>();
        List<Pin> pins = new ArrayList<>();
        for (Person person : people) {
            String id = "u" + resources.size();
            resources.add(Resource.builder(id).skills(person.skills()).build());
            for (int hour = 0; hour < SLOTS; hour++) {
                if (person.away().get(hour)) {
                    absences.add(new Absence(id, new Span(hour * HOUR, (hour + 1) * HOUR)));
                } else if (person.busy().get(hour)) {
                    activities.add(activity(id + "-" + hour, new Mode(HOUR, Map.of(id, 1)), Activity.Interrupt.NEVER));
                    pins.add(new Pin(new TaskId("o", "p", id + "-" + hour), hour * HOUR, -1, Crew.NOBODY));
                }
            }
        }
        // A skill that nobody has is to be an obstacle here, and no fault of the scenario.
        Resource.Builder vacancy = Resource.builder("vacancy").count(0);
        SKILLS.forEach(skill -> vacancy.skill(skill, 1));
        return Scenario.builder(Instant.EPOCH)
                .resources(resources)
                .add(vacancy.build())
                .absences(absences)
                .add(Order.builder("o").item(new Product("p", activities)).build())
                .pins(pins)
                .build();
    }

    private static Activity activity(String id, Mode mode, Activity.Interrupt interrupt) {
        return Activity.builder(id).mode(mode).interrupt(interrupt).build();
    }
}
