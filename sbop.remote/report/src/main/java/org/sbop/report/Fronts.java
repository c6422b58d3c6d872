package org.sbop.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sbop.api.plan.Schedule;
import org.sbop.api.result.Figures;
import org.sbop.api.result.FrontPoint;
import org.sbop.api.result.Result;

/** A Pareto front's points, without their schedules. */
final class Fronts {
    private Fronts() {}

    static View.@Nullable Front of(List<FrontPoint> front) {
        if (front.isEmpty()) {
            return null;
        }
        return new View.Front(
                List.copyOf(front.get(0).values().keySet()),
                front.stream().map(Fronts::point).toList());
    }

    private static View.Point point(FrontPoint point) {
        Result result = point.result();
        return new View.Point(
                point.values().entrySet().stream()
                        .map(value ->
                                View.Worth.of(value.getValue(), point.levels().get(value.getKey())))
                        .toList(),
                result.figures().orders().stream()
                        .filter(Figures.OrderFigures::late)
                        .count(),
                result.figures().cost().total(),
                result.schedule().entries().stream()
                        .mapToInt(Schedule.Entry::end)
                        .max()
                        .orElse(0));
    }
}
