package org.sbop.api.model;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds all faults of a scenario that was built in code. It is more lenient than the file reader, since programs that
 * get right results must go on working: it passes what has no effect, and a past that breaks the rules.
 */
final class ScenarioCheck {
    /** A scenario is immutable, and is usually asked about several times in a row. */
    private static volatile WeakReference<@Nullable Scenario> lastValid = new WeakReference<>(null);

    private ScenarioCheck() {}

    @SuppressWarnings("ReferenceEquality") // Comparing two scenarios takes as long as checking one.
    static void require(Scenario scenario) {
        if (lastValid.get() == scenario) {
            return;
        }
        List<Fault> faults = new ArrayList<>();
        Site root = new Site(faults, () -> "");
        settings(scenario, root);
        ResourceIndex resources = new ResourceIndex(scenario);
        new ResourceCheck(resources).check(scenario, root);
        new CalendarCheck(resources).check(scenario, root);
        ProductCheck products = new ProductCheck(resources);
        products.check(scenario, root);
        new OrderCheck(resources, products).check(scenario, root);
        new CommitmentCheck(scenario, resources, products).check(root);
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        lastValid = new WeakReference<>(scenario);
    }

    private static void settings(Scenario scenario, Site root) {
        root.at("now").duration("The time now", scenario.now());
        Site costs = root.at("costs");
        costs.amount("The admin rate", scenario.costs().adminRate());
        costs.amount("The overhead rate", scenario.costs().overheadRate());
        costs.range("The period", scenario.costs().period(), 1, Integer.MAX_VALUE);
        root.each("supplies", scenario.supplies(), (supply, site) -> {
            site.range("The quantity", supply.quantity(), 0, Integer.MAX_VALUE);
            site.time("The time of delivery", Math.max(0, supply.at()));
        });
    }
}
