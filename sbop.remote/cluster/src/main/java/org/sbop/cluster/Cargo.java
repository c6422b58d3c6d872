package org.sbop.cluster;

import java.util.function.Function;
import org.sbop.api.design.Design;
import org.sbop.api.model.Network;
import org.sbop.api.plan.Plan;

/** How the finds of one search are packed. Unpacking throws where the bytes are not such a find. */
record Cargo<T>(String noun, Function<T, byte[]> pack, Function<byte[], T> unpack) {
    static final Cargo<Design> DESIGNS =
            new Cargo<>("design", design -> Wire.pack(design, Design.class), bytes -> Wire.unpack(bytes, Design.class));

    static Cargo<Plan> plans(Network network, Installed installed) {
        return new Cargo<>(
                "plan",
                plan -> Wire.pack(PlanData.of(plan), PlanData.class),
                bytes -> Wire.unpack(bytes, PlanData.class).toPlan(network, installed));
    }
}
