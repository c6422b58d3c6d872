package org.sbop.assembly;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sbop.api.design.DesignProblem;
import org.sbop.api.design.Input;
import org.sbop.api.design.Study;
import org.sbop.api.model.Schema;
import org.sbop.api.model.Schema.Column;
import org.sbop.api.model.Schema.Table;

/** Assembly sequences and stations, chosen together (Hamza, Reyes-Luna and Saitou, 2003). */
@Component(property = "name=" + AssemblyStudy.KIND)
public final class AssemblyStudy implements Study {
    static final String KIND = "assembly-system";

    @Override
    public Schema schema() {
        Column id = Column.required("id", Schema.Type.NAME, "Its name, once in this table.");
        Column description = Column.optional("description", Schema.Type.TEXT, "A few words for the report.");
        return new Schema(
                KIND,
                "Assembly sequences with the types and numbers of stations, for the least cost and shortage.",
                List.of(Column.required(
                        "period", Schema.Type.DURATION, "The working time in which the volumes are due.")),
                List.of(
                        new Table(
                                "products",
                                "A product to assemble.",
                                List.of(
                                        id,
                                        Column.required(
                                                "volume", Schema.Type.COUNT, "How many are wanted in the period."))),
                        new Table(
                                "components",
                                "A part that goes into products once.",
                                List.of(
                                        id,
                                        description,
                                        Column.optional(
                                                "products", Schema.Type.NAMES, "Those that have it. Default: all."))),
                        new Table(
                                "joins",
                                "A feasible way to put two subassemblies together.",
                                List.of(
                                        id,
                                        Column.required(
                                                "between", Schema.Type.NAMES, "Two components, one on each side."),
                                        Column.optional(
                                                "with",
                                                Schema.Type.NAMES,
                                                "Components that must be on one of the sides."),
                                        Column.optional(
                                                "without",
                                                Schema.Type.NAMES,
                                                "Components that may be on neither side."))),
                        new Table(
                                "stations",
                                "A type of station.",
                                List.of(
                                        id,
                                        description,
                                        Column.optional(
                                                "investment",
                                                Schema.Type.AMOUNT,
                                                "The cost of one station. Default: 0."),
                                        Column.optional(
                                                        "rate",
                                                        Schema.Type.AMOUNT,
                                                        "The cost of an hour's work. Default: 0.")
                                                .per(Schema.Per.HOUR),
                                        Column.optional(
                                                "max",
                                                Schema.Type.COUNT,
                                                "The most there may be. Default: no limit."))),
                        new Table(
                                "times",
                                "A join that a type of station can make.",
                                List.of(
                                        Column.required("station", Schema.Type.NAME, "The type of station."),
                                        Column.required("join", Schema.Type.NAME, "The join."),
                                        Column.required("time", Schema.Type.DURATION, "For one unit, such as 90s.")))));
    }

    @Override
    public DesignProblem read(Input input) {
        return new PlantReader(input).problem();
    }
}
