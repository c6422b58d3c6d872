package org.sbop.analysis.risk;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TriangularDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.sbop.api.model.Variation;

/** Turns a variation into the draw of one duration factor. */
final class Factors {
    private Factors() {}

    static ToDoubleFunction<UniformRandomProvider> of(Variation variation) {
        List<Double> given = variation.parameters();
        double first = given.isEmpty() ? 1 : given.get(0);
        double last = given.isEmpty() ? 1 : given.get(given.size() - 1);
        // The library refuses distributions without any spread.
        return switch (variation.shape()) {
            case UNIFORM -> first == last ? random -> first : draw(UniformContinuousDistribution.of(first, last));
            case TRIANGULAR ->
                first == last ? random -> first : draw(TriangularDistribution.of(first, given.get(1), last));
            case PERT -> first == last ? random -> first : pert(first, given.get(1), last);
            case NORMAL -> first == 0 ? random -> 1 : draw(NormalDistribution.of(1, first));
            case LOGNORMAL -> logNormal(Math.log1p(first * first));
            case EXPONENTIAL -> draw(ExponentialDistribution.of(1));
        };
    }

    private static ToDoubleFunction<UniformRandomProvider> pert(double low, double likely, double high) {
        double peak = (likely - low) / (high - low);
        ToDoubleFunction<UniformRandomProvider> beta = draw(BetaDistribution.of(1 + 4 * peak, 5 - 4 * peak));
        return random -> low + (high - low) * beta.applyAsDouble(random);
    }

    private static ToDoubleFunction<UniformRandomProvider> logNormal(double varianceOfLog) {
        return varianceOfLog == 0
                ? random -> 1
                : draw(LogNormalDistribution.of(-varianceOfLog / 2, Math.sqrt(varianceOfLog)));
    }

    private static ToDoubleFunction<UniformRandomProvider> draw(ContinuousDistribution distribution) {
        return random -> Math.max(0, distribution.createSampler(random).sample());
    }
}
