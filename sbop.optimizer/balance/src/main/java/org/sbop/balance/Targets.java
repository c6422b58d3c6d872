package org.sbop.balance;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Network;
import org.sbop.api.model.Resource;
import org.sbop.staffing.StrategySettings;

/** The utilization that each work centre should have, from the request's parameters. */
final class Targets {
    private static final String KEY = "utilization";
    private static final String DEFAULT = "60%";

    /** By resource, from 0 to 1; NaN for one that is no work centre. */
    private final double[] shares;

    private final boolean withSlack;

    Targets(Network network, Map<String, String> parameters) {
        List<Resource> resources = network.scenario().resources();
        withSlack = StrategySettings.oneOf(parameters, "slack", "false", "true").equals("true");
        shares = new double[resources.size()];
        Arrays.fill(shares, Double.NaN);
        double common = share(KEY, parameters.getOrDefault(KEY, DEFAULT));
        String listed = parameters.get("resources");
        if (listed != null) {
            for (String id : listed.split(",", -1)) {
                shares[index(resources, "resources", id.strip())] = common;
            }
        } else {
            Set<String> needed = needed(network);
            Arrays.setAll(
                    shares,
                    index -> resources.get(index).renewable()
                                    && !Collections.disjoint(
                                            resources.get(index).skills().keySet(), needed)
                            ? common
                            : Double.NaN);
        }
        parameters.forEach((key, value) -> {
            if (key.startsWith(KEY + ":")) {
                shares[index(resources, key, key.substring(KEY.length() + 1))] = share(key, value);
            }
        });
    }

    private static Set<String> needed(Network network) {
        return network.tasks().stream()
                .flatMap(task -> task.activity().modes().stream())
                .flatMap(mode -> mode.needs().keySet().stream())
                .collect(Collectors.toSet());
    }

    private static int index(List<Resource> resources, String key, String id) {
        return IntStream.range(0, resources.size())
                .filter(index -> resources.get(index).renewable()
                        && resources.get(index).id().equals(id))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "--set " + key,
                        "There is no work centre '" + id + "'.",
                        "There are: "
                                + resources.stream()
                                        .filter(Resource::renewable)
                                        .map(Resource::id)
                                        .collect(Collectors.joining(", "))
                                + "."));
    }

    /** Reads 60%, 60 and 0.6 alike. */
    private static double share(String key, String text) {
        String value = text.strip();
        if (value.matches("[0-9]*\\.?[0-9]+ ?%?")) {
            double number = Double.parseDouble(value.replace("%", ""));
            double share = value.endsWith("%") || number > 1 ? number / 100 : number;
            if (share > 0 && share <= 1) {
                return share;
            }
        }
        throw new BadInputException(
                "--set " + key,
                "The target utilization is '" + text + "'.",
                "Give one above 0% and up to 100%, such as 60%.");
    }

    /** The positions of the work centres among the resources. */
    int[] centres() {
        return IntStream.range(0, shares.length)
                .filter(index -> !Double.isNaN(shares[index]))
                .toArray();
    }

    double share(int resource) {
        return shares[resource];
    }

    boolean withSlack() {
        return withSlack;
    }

    /** By how many percentage points the resource is above its target. */
    double excess(int resource, double worked, double onDuty) {
        return 100 * ((onDuty > 0 ? worked / onDuty : 0) - shares[resource]);
    }
}
