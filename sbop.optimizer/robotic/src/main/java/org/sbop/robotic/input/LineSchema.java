package org.sbop.robotic.input;

import static org.sbop.api.model.Schema.Type.AMOUNT;
import static org.sbop.api.model.Schema.Type.COUNT;
import static org.sbop.api.model.Schema.Type.DAYS;
import static org.sbop.api.model.Schema.Type.DURATION;
import static org.sbop.api.model.Schema.Type.MOMENT;
import static org.sbop.api.model.Schema.Type.NAME;
import static org.sbop.api.model.Schema.Type.NAMES;
import static org.sbop.api.model.Schema.Type.TIME_OF_DAY;
import static org.sbop.api.model.Schema.Type.ZONE;

import java.util.List;
import org.sbop.api.model.Schema;
import org.sbop.api.model.Schema.Column;

/** The tables of a robotic line. */
public final class LineSchema {
    public static final String KIND = "robotic-line";

    public static final Schema SCHEMA = new Schema(
            KIND,
            "A robotic line for several models, whose tools wear and are changed in breaks.",
            List.of(
                    Column.optional(
                            "stations", COUNT, "The most stations that may be built; all in 'robots' if left out."),
                    Column.optional("station_cost", AMOUNT, "The yearly cost of a station; 0 if left out.")
                            .per(Schema.Per.YEAR),
                    Column.optional("tool_life", COUNT, "The spots that a new tool welds; unlimited if left out."),
                    Column.optional("tool_cost", AMOUNT, "The cost of one tool change; 0 if left out."),
                    Column.optional(
                            "handling_seconds", AMOUNT, "A station's time to begin and finish a part; 0 if left out."),
                    Column.optional(
                            "approach_seconds", AMOUNT, "The time to reach an operation's place; 0 if left out."),
                    Column.optional("spot_seconds", AMOUNT, "The time to weld one spot."),
                    Column.optional(
                            "between_breaks",
                            DURATION,
                            "The working time between two breaks that tools must last; if left out, the longest in 'breaks', or else 1h45m."),
                    Column.optional(
                            "breaks_per_year",
                            COUNT,
                            "How many breaks a year has; if left out, 52 weeks of 'breaks', or else 3240."),
                    Column.optional(
                            "change_time",
                            DURATION,
                            "The time to change one tool; if left out, every break has time for all."),
                    Column.optional(
                            "change_setup", DURATION, "The time to prepare the changes of a break; 0 if left out."),
                    Column.optional(
                            "change_window", DURATION, "A break's time for changes; its whole length if left out."),
                    Column.optional(
                            "plan_start", MOMENT, "When the plan of tool changes begins; needed with 'breaks'."),
                    Column.optional("plan_days", COUNT, "How many days that plan covers; 7 if left out."),
                    Column.optional("zone", ZONE, "The time zone of shifts and breaks; UTC if left out.")),
            List.of(
                    new Schema.Table(
                            "models",
                            "One kind of part. Without rows there is one, and the line is only balanced.",
                            List.of(
                                    Column.required("id", NAME, "Its name."),
                                    Column.optional(
                                                    "demand",
                                                    AMOUNT,
                                                    "The parts expected to sell in a year; needed with 'profit'.")
                                            .per(Schema.Per.YEAR),
                                    Column.optional("profit", AMOUNT, "What each part up to the demand earns.")
                                            .per(Schema.Per.PIECE),
                                    Column.optional(
                                                    "excess_profit",
                                                    AMOUNT,
                                                    "What each further part earns; 'profit' if left out.")
                                            .per(Schema.Per.PIECE),
                                    Column.optional(
                                            "cycle_seconds",
                                            COUNT,
                                            "The cycle time that just meets the demand; needed with 'profit'."),
                                    Column.optional(
                                            "min_cycle_seconds",
                                            COUNT,
                                            "At a shorter cycle no more is sold; 'cycle_seconds' if left out."),
                                    Column.optional(
                                            "max_cycle_seconds",
                                            COUNT,
                                            "The longest cycle time that is accepted, although it misses the demand."))),
                    new Schema.Table(
                            "operations",
                            "A group of spot welds that one station makes.",
                            List.of(
                                    Column.required("id", NAME, "Its name, which each model may have once."),
                                    Column.optional("models", NAMES, "The models that need it; all if left out."),
                                    Column.optional(
                                            "spots", COUNT, "Its spot welds, which wear the tool; 0 if left out."),
                                    Column.optional(
                                            "seconds",
                                            AMOUNT,
                                            "Its time; if left out, the approach and the time of its spots."),
                                    Column.optional(
                                            "after",
                                            NAMES,
                                            "Operations that come first, at the same station or an earlier one."),
                                    Column.optional("stations", NAMES, "The stations that may do it; all if left out."),
                                    Column.optional(
                                            "guns", NAMES, "The types of gun that reach it; all if left out."))),
                    new Schema.Table(
                            "robots",
                            "One station, in the order of the line. Without rows they are S1, S2 and so on.",
                            List.of(
                                    Column.required("id", NAME, "Its name."),
                                    Column.optional("gun", NAME, "The type of its welding gun."),
                                    Column.optional("station_cost", AMOUNT, "Its yearly cost; the setting if left out.")
                                            .per(Schema.Per.YEAR),
                                    Column.optional(
                                            "tool_life",
                                            COUNT,
                                            "The spots that its new tool welds; the setting if left out."),
                                    Column.optional(
                                            "tool_cost",
                                            AMOUNT,
                                            "The cost of changing its tool; the setting if left out."),
                                    Column.optional(
                                            "handling_seconds",
                                            AMOUNT,
                                            "Its time to begin and finish a part; the setting if left out."),
                                    Column.optional(
                                            "spots_left",
                                            COUNT,
                                            "Its tool's remaining life at 'plan_start'; a new tool's if left out."))),
                    new Schema.Table(
                            "shifts",
                            "One shift. Without rows the line works around the clock.",
                            List.of(
                                    Column.required("id", NAME, "Its name."),
                                    Column.optional("days", DAYS, "The days on which it begins; all if left out."),
                                    Column.required("from", TIME_OF_DAY, "Its start."),
                                    Column.required(
                                            "to",
                                            TIME_OF_DAY,
                                            "Its end, on the next day unless it is later than the start."))),
                    new Schema.Table(
                            "breaks",
                            "One break, taken whenever it begins within a shift.",
                            List.of(
                                    Column.required("from", TIME_OF_DAY, "Its start."),
                                    Column.required("to", TIME_OF_DAY, "Its end."),
                                    Column.optional("days", DAYS, "The days on which it begins; all if left out."),
                                    Column.optional(
                                            "change_window",
                                            DURATION,
                                            "Its time for changes; the setting if left out."))),
                    new Schema.Table(
                            "holidays",
                            "A day on which no shift begins.",
                            List.of(Column.required("date", DAYS, "The day.")))));

    private LineSchema() {}
}
