package org.sbop.formats.schema;

import java.util.List;

/** The tables of a hall, with a note on each column. */
public final class HallSchema {
    private static final String ITEM = "The order's item; needed if several have the activity.";
    private static final String NEEDS = "Skills with their numbers of units, such as 'fit: 2, crane: 1'.";

    /** The keys at the top of a file, read as one row. */
    public static final Table SETTINGS = Table.settings()
            .required(Column.START, "Time zero, such as 2027-03-01 06:00.")
            .optional(Column.ZONE, "The time zone of all dates and shifts, such as Europe/Berlin. UTC if left out.")
            .optional(Column.NOW, "For replanning: nothing new starts earlier. The start if left out.")
            .optional(
                    Column.BENCHMARK,
                    "Set for a converted benchmark, whose results count periods and keep its objective.")
            .buildSettings();

    public static final Table COSTS = new Table.Builder("costs", "One row, with the costs of the hall as a whole.")
            .optional(Column.ADMIN_RATE, "Paid per hour in which anything is worked on. 0 if left out.")
            .optional(Column.OVERHEAD_RATE, "Paid per hour until the last order ends. 0 if left out.")
            .optional(Column.PERIOD, "The time that penalties and bonuses are quoted for. 24h if left out.")
            .build();

    public static final Table SHIFTS = new Table.Builder(
                    "shifts", "A row is one stretch of working time in a calendar.")
            .required(Column.CALENDAR, "Rows with the same name form one calendar.")
            .required(Column.DAYS, "The days on which the shift begins: Mon-Fri, 'Mon, Wed' or one date.")
            .required(Column.SHIFT_FROM, "The time of day at which it begins.")
            .required(Column.SHIFT_TO, "The time of day at which it ends; the next day's unless it is later than from.")
            .optional(Column.KIND, "Which rate is paid. Regular if left out.")
            .optional(Column.OPTIONAL, "Whether it is worked only where an optimizer opens it. False if left out.")
            .build();

    public static final Table ABSENCES = new Table.Builder("absences", "A row is a holiday, a leave or a planned stop.")
            .required(Column.WHO, "A calendar, a resource, or a unit such as fitters#2.")
            .required(Column.FROM, "When it begins.")
            .required(Column.TO, "When it ends. A date without a time includes that day.")
            .build();

    public static final Table RESOURCES = new Table.Builder(
                    "resources", "A row is a group of like people or machines, or a budget.")
            .required(Column.ID, "Its name, without '#'. It is also a skill of the resource.")
            .optional(Column.COUNT, "How many units it has. 1 if left out.")
            .optional(Column.CALENDAR, "A calendar from shifts. Always on duty if left out.")
            .optional(Column.SKILLS, "Skills, with levels up to 1: 'fit: 1, pipe: 0.8'. A lower level is slower.")
            .optional(Column.MIN, "The least count that an optimizer may choose. The count if left out.")
            .optional(Column.POOL, "The units on the payroll. The count if left out.")
            .optional(Column.MAX, "The largest count after hiring. The pool if left out.")
            .optional(Column.SUBCONTRACTORS, "Further units, called when no internal one is free. 0 if left out.")
            .optional(Column.RATE, "The price of an hour's work. 0 if left out.")
            .optional(Column.OVERTIME_RATE, "The price of an hour in overtime. The rate if left out.")
            .optional(Column.SPECIAL_RATE, "The price of an hour in a special shift. The rate if left out.")
            .optional(Column.IDLE_RATE, "The price of an hour on duty without work. 0 if left out.")
            .optional(Column.LEASE_RATE, "The surcharge on a subcontractor's hour. 0 if left out.")
            .optional(Column.RENEWABLE, "False makes it a budget, which activities use up. True if left out.")
            .optional(Column.SCOPE, "With 'order', each order has its own units. The hall's if left out.")
            .optional(Column.MTBF, "The mean time between failures, for risk analyses. It goes with mttr.")
            .optional(Column.MTTR, "The mean time to repair. It goes with mtbf.")
            .build();

    public static final Table QUALIFICATIONS = new Table.Builder(
                    "qualifications", "A row is a further skill, for a time or under a condition.")
            .required(Column.WHO, "A resource, or a unit such as fitters#2.")
            .required(Column.SKILL, "The skill that it gains.")
            .optional(Column.LEVEL, "Above 0 and up to 1. 1 if left out.")
            .optional(Column.FROM, "When it becomes valid. Always if left out.")
            .optional(Column.TO, "When it ends. A date without a time includes that day.")
            .optional(Column.WHEN, "A condition under which the skill counts. Always if left out.")
            .optional(
                    Column.THRESHOLD,
                    "For the condition: a duration for due, a share for utilization, a rate for cost.")
            .build();

    public static final Table ACTIVITIES = new Table.Builder("activities", "A row is one step in making a product.")
            .required(Column.PRODUCT, "The rows with one product define it.")
            .required(Column.ID, "The activity's name within its product.")
            .optional(Column.AFTER, "Activities that must end first, such as 'housing, shafts'.")
            .optional(
                    Column.DURATION,
                    "The work, such as 1h30m; a bare number is hours. Left out if it has rows in modes.")
            .optional(Column.NEEDS, NEEDS)
            .optional(
                    Column.INTERRUPT,
                    "At the end of a shift: wait for the crew, replace it, or never be interrupted. Wait if left out.")
            .optional(Column.USES, "Articles, of which it takes one each at its start.")
            .optional(Column.MAKES, "One article. Of the activities that make the same one, only one runs.")
            .optional(
                    Column.VARIATION,
                    "A random factor on the duration for risk analyses, such as triangular(0.8, 1, 1.5).")
            .build();

    public static final Table MODES = new Table.Builder("modes", "A row is one of several ways to do an activity.")
            .required(Column.PRODUCT, "The activity's product.")
            .required(Column.ACTIVITY, "The activity. Its modes are numbered from 1 as they are listed.")
            .required(Column.DURATION, "The work in this mode, such as 1h30m; a bare number is hours.")
            .optional(Column.NEEDS, NEEDS)
            .build();

    public static final Table LAGS = new Table.Builder(
                    "lags", "A row is a least wait between two activities, such as drying.")
            .required(Column.PRODUCT, "The activities' product.")
            .required(Column.ACTIVITY, "The activity that waits.")
            .required(Column.AFTER, "The activities from whose end it waits.")
            .required(Column.LAG, "The time that must pass, in shifts or not.")
            .build();

    public static final Table ORDERS = new Table.Builder("orders", "A row is one order.")
            .required(Column.ID, "The order's name or number.")
            .optional(Column.PRODUCT, "A product from activities. It may be left out if the order has rows in items.")
            .optional(Column.RELEASE, "Its earliest start. The scenario's start if left out.")
            .optional(Column.DUE, "Its promised end. A date without a time is the midnight that begins it.")
            .optional(Column.PENALTY, "The cost of each period late. 0 if left out.")
            .optional(Column.BONUS, "The gain of each period early. 0 if left out.")
            .optional(Column.HOLDS, "Resources, such as a bay, of which it keeps one unit from start to end.")
            .optional(Column.CAPACITIES, "Its own counts of resources whose scope is order.")
            .optional(
                    Column.REFERENCE_LEAD_TIME,
                    "What the objective project-delay measures from. The critical path if left out.")
            .build();

    public static final Table ITEMS = new Table.Builder("items", "A row adds products to an order.")
            .required(Column.ORDER, "An order from orders.")
            .required(Column.PRODUCT, "A product from activities.")
            .optional(Column.ID, "The item's name. The product's if left out.")
            .optional(Column.QUANTITY, "How many pieces. 1 if left out.")
            .optional(Column.RELEASE, "The earliest start of each piece.")
            .optional(Column.DUE, "The promised end of each piece.")
            .optional(Column.PENALTY, "The cost of each period that a piece is late. It needs due.")
            .build();

    public static final Table DATES = new Table.Builder("dates", "A row gives one activity of an order its own dates.")
            .required(Column.ORDER, "An order from orders.")
            .required(Column.ACTIVITY, "An activity of that order.")
            .optional(Column.ITEM, ITEM)
            .optional(Column.RELEASE, "The activity's earliest start.")
            .optional(Column.DUE, "The activity's promised end.")
            .optional(Column.PENALTY, "The cost of each period late. It needs due.")
            .build();

    public static final Table SUPPLIES = new Table.Builder("supplies", "A row is stock, or a delivery.")
            .required(Column.ARTICLE, "An article that activities use.")
            .optional(Column.QUANTITY, "How many arrive. 1 if left out.")
            .optional(Column.AT, "When they arrive. The scenario's start if left out.")
            .build();

    public static final Table PINS = new Table.Builder("pins", "A row fixes the start, mode or crew of one activity.")
            .required(Column.ORDER, "An order from orders.")
            .required(Column.ACTIVITY, "An activity of that order.")
            .optional(Column.ITEM, ITEM)
            .optional(Column.START, "When it must start; not before now.")
            .optional(Column.MODE, "The number of its mode, from 1.")
            .optional(Column.CREW, "Units that must work on it: 'fitters#1, crane#1' or 'fit: fitters#1'.")
            .build();

    public static final Table PROGRESS = new Table.Builder(
                    "progress", "A row reports an activity that has begun. It needs the setting now.")
            .required(Column.ORDER, "An order from orders.")
            .required(Column.ACTIVITY, "An activity of that order.")
            .required(Column.START, "When it began.")
            .optional(Column.ITEM, ITEM)
            .optional(Column.MODE, "The number of its mode; needed where the crew does not tell.")
            .optional(Column.END, "When it ended. Left out while it is under way.")
            .optional(Column.REMAINING, "The work that is left. An activity under way needs this or its crew.")
            .optional(Column.CREW, "The whole crew: 'fitters#1, crane#1' or 'fit: fitters#1, crane: crane#1'.")
            .build();

    /** In the order in which files and templates have them. */
    static final List<Table> TABLES = List.of(
            COSTS,
            SHIFTS,
            ABSENCES,
            RESOURCES,
            QUALIFICATIONS,
            ACTIVITIES,
            MODES,
            LAGS,
            ORDERS,
            ITEMS,
            DATES,
            SUPPLIES,
            PINS,
            PROGRESS);

    private HallSchema() {}
}
