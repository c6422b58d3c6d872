package org.sbop.engine.crew;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sbop.api.model.Resource;
import org.sbop.api.rule.ResourceSelector;
import org.sbop.engine.calendar.Epochs;
import org.sbop.engine.calendar.Timeline;
import org.sbop.engine.support.Bits;
import org.sbop.engine.tasks.Needs;

/** Ranks free units by a dynamic selector, and keeps the figures that such a selector may ask for. */
public final class LiveRanking {
    private final Hall hall;
    private final Timeline timeline;
    private final Map<String, Double> workSoon = new HashMap<>();

    /** By named unit: the seconds of work given to it. */
    public final long[] worked;

    LiveRanking(Hall hall, Timeline timeline) {
        this.hall = hall;
        this.timeline = timeline;
        worked = new long[hall.layout.teamOf.length];
    }

    public void forgetExpected() {
        workSoon.clear();
    }

    /** Notes work that is about to ask for units. */
    public void expect(Needs needs, long work) {
        needs.bySkill().forEach((skill, units) -> workSoon.merge(skill, (double) units * work, Double::sum));
    }

    public void expect(int slot) {
        expect(hall.table.needsOfSlot(slot), hall.table.duration[slot]);
    }

    /** One source for each of the units, best first. */
    Source[] rank(Demand demand, long[] units, int node, int time) {
        List<Source> ranked = new ArrayList<>();
        for (Source source : demand.sources) {
            for (int unit = Bits.next(units, source.from(), source.to());
                    unit < source.to();
                    unit = Bits.next(units, unit + 1, source.to())) {
                double key = source.key() == Double.NEGATIVE_INFINITY
                        ? source.key()
                        : hall.selection.key(
                                new LiveOffer(unit, demand.skills[source.need()], source.level(), node, time));
                ranked.add(source.part(unit, unit + 1, key));
            }
        }
        ranked.sort(Source.PREFERENCE);
        return ranked.toArray(Source[]::new);
    }

    private final class LiveOffer implements ResourceSelector.Offer {
        private final int unit;
        private final String skill;
        private final double level;
        private final int node;
        private final int time;

        LiveOffer(int unit, String skill, double level, int node, int time) {
            this.unit = unit;
            this.skill = skill;
            this.level = level;
            this.node = node;
            this.time = time;
        }

        @Override
        public Resource resource() {
            return hall.layout.teamOf[unit].resource;
        }

        @Override
        public String skill() {
            return skill;
        }

        @Override
        public double level() {
            return level;
        }

        @Override
        public double rateNow() {
            return hall.rate(unit, timeline.epoch[node]);
        }

        @Override
        public int availableFor() {
            int at = node;
            while (timeline.time[at] < time + Epochs.WEEK
                    && Bits.has(hall.roster.planned, timeline.epoch[at] * hall.roster.words, unit)
                    && !Bits.has(timeline.rows, at * timeline.stride, unit)) {
                at = timeline.next(at);
            }
            return Math.min(Epochs.WEEK, timeline.time[at] - time);
        }

        @Override
        public long worked() {
            return worked[unit];
        }

        @Override
        public long onDuty() {
            return hall.clock.ofUnit(unit, time);
        }

        @Override
        public double neededSoon() {
            double share = 0;
            for (String own : resource().skills().keySet()) {
                share += workSoon.getOrDefault(own, 0.0)
                        / Math.max(1, hall.capacity(own, hall.layout.teamOf[unit].order));
            }
            return share;
        }
    }
}
