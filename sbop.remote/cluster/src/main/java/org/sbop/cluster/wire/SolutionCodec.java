package org.sbop.cluster.wire;

import java.util.function.Function;
import org.sbop.api.design.Design;
import org.sbop.api.model.Network;
import org.sbop.api.plan.Plan;

/** How the finds of one search are packed. Unpacking throws where the bytes are not such a find. */
public record SolutionCodec<T>(String noun, Function<T, byte[]> pack, Function<byte[], T> unpack) {
    public static final SolutionCodec<Design> DESIGNS = new SolutionCodec<>(
            "design", design -> Wire.pack(design, Design.class), bytes -> Wire.unpack(bytes, Design.class));

    public static SolutionCodec<Plan> plans(Network network, InstalledServices installed) {
        return new SolutionCodec<>(
                "plan",
                plan -> Wire.pack(PlanData.of(plan), PlanData.class),
                bytes -> Wire.unpack(bytes, PlanData.class).toPlan(network, installed));
    }
}
