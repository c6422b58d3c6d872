package org.sbop.exact.problem;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Shift;
import org.sbop.api.model.Span;
import org.sbop.api.plan.UnitRoster;

/** Units that can stand in for each other in every respect, so that a model only counts them. */
public final class UnitGroup {
    public final int index;
    final Map<String, Double> skills;
    public final TimeSet duty;

    /** Internal units come first. */
    public final List<UnitRoster> units;

    UnitGroup(int index, Map<String, Double> skills, List<UnitRoster> units) {
        this.index = index;
        this.skills = skills;
        this.units = units.stream()
                .sorted(Comparator.comparing(UnitRoster::subcontractor))
                .toList();
        duty = spans(units.get(0).duties().stream());
    }

    static TimeSet spans(Stream<UnitRoster.Duty> duties) {
        return TimeSet.of(duties.map(duty -> new Span(duty.start(), duty.end())));
    }

    public int size() {
        return units.size();
    }

    double level(String skill) {
        return skills.getOrDefault(skill, 0.0);
    }

    public TimeSet duty(Shift.Kind kind) {
        return spans(units.get(0).duties().stream().filter(each -> each.kind() == kind));
    }

    /** What an hour's work adds to the cost, compared with standing idle. */
    public double price(Shift.Kind kind) {
        Resource.Rates rates = units.get(0).resource().rates();
        return rates.of(kind) + (units.get(0).subcontractor() ? rates.lease() : -rates.idle());
    }

    public double idleRate() {
        return units.get(0).subcontractor()
                ? 0
                : units.get(0).resource().rates().idle();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof UnitGroup group && group.index == index;
    }

    /** Not the identity's, which would make the order of a model's constraints differ from run to run. */
    @Override
    public int hashCode() {
        return index;
    }
}
