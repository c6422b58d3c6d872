package org.sbop.robotic;

import org.osgi.service.component.annotations.Component;
import org.sbop.api.design.DesignProblem;
import org.sbop.api.design.Input;
import org.sbop.api.design.Study;
import org.sbop.api.model.Schema;
import org.sbop.robotic.input.LineSchema;
import org.sbop.robotic.input.PlantReader;

/** Robotic lines with tool changes. */
@Component(property = "name=" + LineSchema.KIND)
public final class RoboticStudy implements Study {
    @Override
    public Schema schema() {
        return LineSchema.SCHEMA;
    }

    @Override
    public DesignProblem read(Input input) {
        return new LineProblem(new PlantReader(input).read());
    }
}
