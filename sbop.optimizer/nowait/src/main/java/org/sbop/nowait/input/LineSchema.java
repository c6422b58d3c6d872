package org.sbop.nowait.input;

import static org.sbop.api.model.Schema.Column.optional;
import static org.sbop.api.model.Schema.Column.required;

import java.util.List;
import org.sbop.api.model.Schema;
import org.sbop.api.model.Schema.Column;

/** The tables of a no-wait line. */
public final class LineSchema {
    public static final String KIND = "no-wait-line";

    public static final Schema SCHEMA = new Schema(
            KIND,
            "A one-way line of stages with parallel machines: where the part feeders stand, and when each product runs.",
            List.of(
                    Column.choice(
                            "routes",
                            "With fixed, each operation is done at exactly one stage; with alternative, the default, at any stage that has its feeder.",
                            "fixed",
                            "alternative"),
                    optional(
                            "transport", Schema.Type.DURATION, "The time from one stage to the next; by default none."),
                    optional(
                            "buffer",
                            Schema.Type.COUNT,
                            "How many products may wait before each stage; by default none.")),
            List.of(
                    table(
                            "stages",
                            "Machines that work in parallel. The rows are in the order of the line.",
                            required("id", Schema.Type.NAME, "The stage's name."),
                            optional("machines", Schema.Type.COUNT, "How many machines it has; by default 1."),
                            optional(
                                    "space",
                                    Schema.Type.AMOUNT,
                                    "The working space that each machine adds for feeders; by default unlimited."),
                            optional(
                                    "buffer",
                                    Schema.Type.COUNT,
                                    "How many products may wait before it; by default the setting buffer.")),
                    table(
                            "operations",
                            "A type of assembly operation.",
                            required("id", Schema.Type.NAME, "The operation's name."),
                            optional("stages", Schema.Type.NAMES, "The stages that are able to do it; by default all."),
                            optional("time", Schema.Type.DURATION, "Its time, where a step or an option gives none."),
                            optional(
                                    "feeder",
                                    Schema.Type.AMOUNT,
                                    "The space that its part feeder takes; by default it has no feeder."),
                            optional(
                                    "feeder_at",
                                    Schema.Type.AMOUNTS,
                                    "Stages where the feeder takes another amount of space.")),
                    table(
                            "steps",
                            "A basic operation of a type of product. A product's rows are in the order of assembly.",
                            required("product", Schema.Type.NAME, "The type of product."),
                            required("operation", Schema.Type.NAME, "What is done."),
                            optional(
                                    "time",
                                    Schema.Type.DURATION,
                                    "Its time for this product; by default the operation's.")),
                    table(
                            "variants",
                            "A product as customers order it.",
                            required("id", Schema.Type.NAME, "The variant's name."),
                            required("product", Schema.Type.NAME, "The type of product whose steps it has."),
                            optional("quantity", Schema.Type.COUNT, "How many to build; by default 1.")),
                    table(
                            "options",
                            "An additional operation of one variant.",
                            required("variant", Schema.Type.NAME, "The variant that has it."),
                            required("operation", Schema.Type.NAME, "What is done."),
                            optional(
                                    "after",
                                    Schema.Type.NAME,
                                    "The step or earlier option that it follows; by default it comes last."),
                            optional(
                                    "time",
                                    Schema.Type.DURATION,
                                    "Its time for this variant; by default the operation's.")),
                    table(
                            "transports",
                            "The time between two stages. Without a row, it is the sum of the times between the neighbours on the way.",
                            required("from", Schema.Type.NAME, "A stage."),
                            required("to", Schema.Type.NAME, "A later stage."),
                            required("time", Schema.Type.DURATION, "How long a product takes.")),
                    table(
                            "downtimes",
                            "A time in which a machine does not work.",
                            required("stage", Schema.Type.NAME, "The machine's stage."),
                            optional(
                                    "machine",
                                    Schema.Type.COUNT,
                                    "Its number in the stage, from 1; by default all of them."),
                            required(
                                    "from",
                                    Schema.Type.DURATION,
                                    "When it stops, counted from the start of the schedule."),
                            required("to", Schema.Type.DURATION, "When it works again."))));

    private LineSchema() {}

    private static Schema.Table table(String name, String note, Column... columns) {
        return new Schema.Table(name, note, List.of(columns));
    }
}
