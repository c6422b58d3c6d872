package org.sbop.formats;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Crew;
import org.sbop.api.model.Qualification;
import org.sbop.api.model.Shift;
import org.sbop.api.model.Variation;

/** A column's name and type. It means the same in every table that has it. */
record Column<T>(String name, ValueType<T> type) {
    /** Whom a resource serves. */
    enum Scope {
        HALL,
        ORDER
    }

    static final Column<Integer> VERSION = new Column<>("sbop", ValueType.COUNT);
    static final Column<String> SCENARIO_KIND = new Column<>("kind", ValueType.NAME);
    static final Column<String> DATE_ORDER = new Column<>("date_order", ValueType.choice(List.of("dmy", "mdy")));
    static final Column<String> DECIMAL_MARK =
            new Column<>("decimal_mark", ValueType.choice(List.of("point", "comma")));
    static final Column<String> BENCHMARK =
            new Column<>("benchmark", ValueType.choice(List.of("project", "multi-project")));
    static final Column<String> NAME = new Column<>("name", ValueType.TEXT);
    static final Column<ZoneId> ZONE = new Column<>("zone", ValueType.ZONE);
    static final Column<Moment> NOW = new Column<>("now", ValueType.MOMENT);
    static final Column<Double> ADMIN_RATE = new Column<>("admin_rate", ValueType.AMOUNT);
    static final Column<Double> OVERHEAD_RATE = new Column<>("overhead_rate", ValueType.AMOUNT);
    static final Column<Integer> PERIOD = new Column<>("period", ValueType.DURATION);

    static final Column<String> ID = new Column<>("id", ValueType.NAME);
    static final Column<String> CALENDAR = new Column<>("calendar", ValueType.NAME);
    static final Column<Days> DAYS = new Column<>("days", ValueType.DAYS);
    static final Column<Integer> SHIFT_FROM = new Column<>("from", ValueType.TIME_OF_DAY);
    static final Column<Integer> SHIFT_TO = new Column<>("to", ValueType.TIME_OF_DAY);
    static final Column<Shift.Kind> KIND = new Column<>("kind", ValueType.choice(Shift.Kind.class));
    static final Column<Boolean> OPTIONAL = new Column<>("optional", ValueType.FLAG);
    static final Column<String> WHO = new Column<>("who", ValueType.NAME);
    static final Column<Moment> FROM = new Column<>("from", ValueType.MOMENT);
    static final Column<Moment> TO = new Column<>("to", ValueType.MOMENT);

    static final Column<Integer> COUNT = new Column<>("count", ValueType.COUNT);
    static final Column<Map<String, Double>> SKILLS = new Column<>("skills", ValueType.LEVELS);
    static final Column<Integer> MIN = new Column<>("min", ValueType.COUNT);
    static final Column<Integer> POOL = new Column<>("pool", ValueType.COUNT);
    static final Column<Integer> MAX = new Column<>("max", ValueType.COUNT);
    static final Column<Integer> SUBCONTRACTORS = new Column<>("subcontractors", ValueType.COUNT);
    static final Column<Double> RATE = new Column<>("rate", ValueType.AMOUNT);
    static final Column<Double> OVERTIME_RATE = new Column<>("overtime_rate", ValueType.AMOUNT);
    static final Column<Double> SPECIAL_RATE = new Column<>("special_rate", ValueType.AMOUNT);
    static final Column<Double> IDLE_RATE = new Column<>("idle_rate", ValueType.AMOUNT);
    static final Column<Double> LEASE_RATE = new Column<>("lease_rate", ValueType.AMOUNT);
    static final Column<Boolean> RENEWABLE = new Column<>("renewable", ValueType.FLAG);
    static final Column<Scope> SCOPE = new Column<>("scope", ValueType.choice(Scope.class));
    static final Column<Integer> MTBF = new Column<>("mtbf", ValueType.DURATION);
    static final Column<Integer> MTTR = new Column<>("mttr", ValueType.DURATION);
    static final Column<String> SKILL = new Column<>("skill", ValueType.NAME);
    static final Column<Double> LEVEL = new Column<>("level", ValueType.LEVEL);
    static final Column<Qualification.Condition> WHEN =
            new Column<>("when", ValueType.choice(Qualification.Condition.class));
    static final Column<String> THRESHOLD = new Column<>("threshold", ValueType.TEXT);

    static final Column<String> PRODUCT = new Column<>("product", ValueType.NAME);
    static final Column<String> ACTIVITY = new Column<>("activity", ValueType.NAME);
    static final Column<List<String>> AFTER = new Column<>("after", ValueType.NAMES);
    static final Column<Integer> DURATION = new Column<>("duration", ValueType.DURATION);
    static final Column<Map<String, Integer>> NEEDS = new Column<>("needs", ValueType.COUNTS);
    static final Column<Activity.Interrupt> INTERRUPT =
            new Column<>("interrupt", ValueType.choice(Activity.Interrupt.class));
    static final Column<List<String>> USES = new Column<>("uses", ValueType.NAMES);
    static final Column<String> MAKES = new Column<>("makes", ValueType.NAME);
    static final Column<Variation> VARIATION = new Column<>("variation", ValueType.VARIATION);
    static final Column<Integer> LAG = new Column<>("lag", ValueType.DURATION);

    static final Column<String> ORDER = new Column<>("order", ValueType.NAME);
    static final Column<String> ITEM = new Column<>("item", ValueType.NAME);
    static final Column<Moment> RELEASE = new Column<>("release", ValueType.MOMENT);
    static final Column<Moment> DUE = new Column<>("due", ValueType.MOMENT);
    static final Column<Double> PENALTY = new Column<>("penalty", ValueType.AMOUNT);
    static final Column<Double> BONUS = new Column<>("bonus", ValueType.AMOUNT);
    static final Column<List<String>> HOLDS = new Column<>("holds", ValueType.NAMES);
    static final Column<Map<String, Integer>> CAPACITIES = new Column<>("capacities", ValueType.COUNTS);
    static final Column<Integer> REFERENCE_LEAD_TIME = new Column<>("reference_lead_time", ValueType.DURATION);
    static final Column<String> ARTICLE = new Column<>("article", ValueType.NAME);
    static final Column<Integer> QUANTITY = new Column<>("quantity", ValueType.COUNT);
    static final Column<Moment> AT = new Column<>("at", ValueType.MOMENT);

    static final Column<Moment> START = new Column<>("start", ValueType.MOMENT);
    static final Column<Moment> END = new Column<>("end", ValueType.MOMENT);
    static final Column<Integer> MODE = new Column<>("mode", ValueType.COUNT);
    static final Column<Integer> REMAINING = new Column<>("remaining", ValueType.DURATION);
    static final Column<Crew> CREW = new Column<>("crew", ValueType.CREW);
}
