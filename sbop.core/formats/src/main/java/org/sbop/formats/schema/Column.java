package org.sbop.formats.schema;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Crew;
import org.sbop.api.model.Qualification;
import org.sbop.api.model.Shift;
import org.sbop.api.model.Variation;
import org.sbop.formats.value.Days;
import org.sbop.formats.value.Moment;
import org.sbop.formats.value.ValueType;

/** A column's name and type. It means the same in every table that has it. */
public record Column<T>(String name, ValueType<T> type) {
    /** Whom a resource serves. */
    public enum Scope {
        HALL,
        ORDER
    }

    public static final Column<Integer> VERSION = new Column<>("sbop", ValueType.COUNT);
    public static final Column<String> SCENARIO_KIND = new Column<>("kind", ValueType.NAME);
    public static final Column<String> DATE_ORDER = new Column<>("date_order", ValueType.choice(List.of("dmy", "mdy")));
    public static final Column<String> DECIMAL_MARK =
            new Column<>("decimal_mark", ValueType.choice(List.of("point", "comma")));
    public static final Column<String> BENCHMARK =
            new Column<>("benchmark", ValueType.choice(List.of("project", "multi-project")));
    public static final Column<String> NAME = new Column<>("name", ValueType.TEXT);
    public static final Column<ZoneId> ZONE = new Column<>("zone", ValueType.ZONE);
    public static final Column<Moment> NOW = new Column<>("now", ValueType.MOMENT);
    public static final Column<Double> ADMIN_RATE = new Column<>("admin_rate", ValueType.AMOUNT);
    public static final Column<Double> OVERHEAD_RATE = new Column<>("overhead_rate", ValueType.AMOUNT);
    public static final Column<Integer> PERIOD = new Column<>("period", ValueType.DURATION);

    public static final Column<String> ID = new Column<>("id", ValueType.NAME);
    public static final Column<String> CALENDAR = new Column<>("calendar", ValueType.NAME);
    public static final Column<Days> DAYS = new Column<>("days", ValueType.DAYS);
    public static final Column<Integer> SHIFT_FROM = new Column<>("from", ValueType.TIME_OF_DAY);
    public static final Column<Integer> SHIFT_TO = new Column<>("to", ValueType.TIME_OF_DAY);
    public static final Column<Shift.Kind> KIND = new Column<>("kind", ValueType.choice(Shift.Kind.class));
    public static final Column<Boolean> OPTIONAL = new Column<>("optional", ValueType.FLAG);
    public static final Column<String> WHO = new Column<>("who", ValueType.NAME);
    public static final Column<Moment> FROM = new Column<>("from", ValueType.MOMENT);
    public static final Column<Moment> TO = new Column<>("to", ValueType.MOMENT);

    public static final Column<Integer> COUNT = new Column<>("count", ValueType.COUNT);
    public static final Column<Map<String, Double>> SKILLS = new Column<>("skills", ValueType.LEVELS);
    public static final Column<Integer> MIN = new Column<>("min", ValueType.COUNT);
    public static final Column<Integer> POOL = new Column<>("pool", ValueType.COUNT);
    public static final Column<Integer> MAX = new Column<>("max", ValueType.COUNT);
    public static final Column<Integer> SUBCONTRACTORS = new Column<>("subcontractors", ValueType.COUNT);
    public static final Column<Double> RATE = new Column<>("rate", ValueType.AMOUNT);
    public static final Column<Double> OVERTIME_RATE = new Column<>("overtime_rate", ValueType.AMOUNT);
    public static final Column<Double> SPECIAL_RATE = new Column<>("special_rate", ValueType.AMOUNT);
    public static final Column<Double> IDLE_RATE = new Column<>("idle_rate", ValueType.AMOUNT);
    public static final Column<Double> LEASE_RATE = new Column<>("lease_rate", ValueType.AMOUNT);
    public static final Column<Boolean> RENEWABLE = new Column<>("renewable", ValueType.FLAG);
    public static final Column<Scope> SCOPE = new Column<>("scope", ValueType.choice(Scope.class));
    public static final Column<Integer> MTBF = new Column<>("mtbf", ValueType.DURATION);
    public static final Column<Integer> MTTR = new Column<>("mttr", ValueType.DURATION);
    public static final Column<String> SKILL = new Column<>("skill", ValueType.NAME);
    public static final Column<Double> LEVEL = new Column<>("level", ValueType.LEVEL);
    public static final Column<Qualification.Condition> WHEN =
            new Column<>("when", ValueType.choice(Qualification.Condition.class));
    public static final Column<String> THRESHOLD = new Column<>("threshold", ValueType.TEXT);

    public static final Column<String> PRODUCT = new Column<>("product", ValueType.NAME);
    public static final Column<String> ACTIVITY = new Column<>("activity", ValueType.NAME);
    public static final Column<List<String>> AFTER = new Column<>("after", ValueType.NAMES);
    public static final Column<Integer> DURATION = new Column<>("duration", ValueType.DURATION);
    public static final Column<Map<String, Integer>> NEEDS = new Column<>("needs", ValueType.COUNTS);
    public static final Column<Activity.Interrupt> INTERRUPT =
            new Column<>("interrupt", ValueType.choice(Activity.Interrupt.class));
    public static final Column<List<String>> USES = new Column<>("uses", ValueType.NAMES);
    public static final Column<String> MAKES = new Column<>("makes", ValueType.NAME);
    public static final Column<Variation> VARIATION = new Column<>("variation", ValueType.VARIATION);
    public static final Column<Integer> LAG = new Column<>("lag", ValueType.DURATION);

    public static final Column<String> ORDER = new Column<>("order", ValueType.NAME);
    public static final Column<String> ITEM = new Column<>("item", ValueType.NAME);
    public static final Column<Moment> RELEASE = new Column<>("release", ValueType.MOMENT);
    public static final Column<Moment> DUE = new Column<>("due", ValueType.MOMENT);
    public static final Column<Double> PENALTY = new Column<>("penalty", ValueType.AMOUNT);
    public static final Column<Double> BONUS = new Column<>("bonus", ValueType.AMOUNT);
    public static final Column<List<String>> HOLDS = new Column<>("holds", ValueType.NAMES);
    public static final Column<Map<String, Integer>> CAPACITIES = new Column<>("capacities", ValueType.COUNTS);
    public static final Column<Integer> REFERENCE_LEAD_TIME = new Column<>("reference_lead_time", ValueType.DURATION);
    public static final Column<String> ARTICLE = new Column<>("article", ValueType.NAME);
    public static final Column<Integer> QUANTITY = new Column<>("quantity", ValueType.COUNT);
    public static final Column<Moment> AT = new Column<>("at", ValueType.MOMENT);

    public static final Column<Moment> START = new Column<>("start", ValueType.MOMENT);
    public static final Column<Moment> END = new Column<>("end", ValueType.MOMENT);
    public static final Column<Integer> MODE = new Column<>("mode", ValueType.COUNT);
    public static final Column<Integer> REMAINING = new Column<>("remaining", ValueType.DURATION);
    public static final Column<Crew> CREW = new Column<>("crew", ValueType.CREW);
}
