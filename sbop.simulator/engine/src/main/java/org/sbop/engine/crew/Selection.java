package org.sbop.engine.crew;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Resource;
import org.sbop.api.rule.Named;
import org.sbop.api.rule.ResourceSelector;
import org.sbop.engine.support.PluginCalls;

/** A plan's resource selector, or the default of the lowest rate per level. */
final class Selection {
    private static final String KIND = "resource selector";

    private final @Nullable Named<ResourceSelector> selector;
    final boolean dynamic;

    Selection(@Nullable Named<ResourceSelector> selector) {
        this.selector = selector;
        dynamic = selector != null && PluginCalls.isDynamic(KIND, selector, ResourceSelector::dynamic);
    }

    double staticKey(Resource resource, String skill, double level) {
        if (selector == null || dynamic) {
            // Where nothing has a price, the faster unit still comes first.
            return (resource.rates().regular() + 1e-9) / level;
        }
        return key(new StaticOffer(resource, skill, level));
    }

    double key(ResourceSelector.Offer offer) {
        return PluginCalls.key(
                KIND, Objects.requireNonNull(selector), offer.resource().id(), service -> service.key(offer));
    }

    private record StaticOffer(Resource resource, String skill, double level) implements ResourceSelector.Offer {
        @Override
        public double rateNow() {
            throw notDynamic();
        }

        @Override
        public int availableFor() {
            throw notDynamic();
        }

        @Override
        public long worked() {
            throw notDynamic();
        }

        @Override
        public long onDuty() {
            throw notDynamic();
        }

        @Override
        public double neededSoon() {
            throw notDynamic();
        }

        private static IllegalStateException notDynamic() {
            return new IllegalStateException(
                    "only a selector whose dynamic() is true may ask about the present moment");
        }
    }
}
