package com.example.sbop;

import org.osgi.service.component.annotations.Component;
import org.sbop.api.rule.DispatchRule;
import org.sbop.api.rule.Job;

/** A dispatch rule: serves first the order that loses most for each hour of work that it still has ahead. */
@Component(property = "name=PENALTY-RATE")
public final class PenaltyRate implements DispatchRule {
    @Override
    public String formula() {
        return "highest order penalty / (duration + longest path to the order's end)";
    }

    /** The job with the lowest key starts first. */
    @Override
    public double key(Job job) {
        return -job.task().order().dates().penalty() / Math.max(1, job.duration() + job.tail());
    }
}
