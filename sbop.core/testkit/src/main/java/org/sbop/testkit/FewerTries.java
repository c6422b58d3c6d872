package org.sbop.testkit;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Cuts every property's tries to the percentage in the system property {@code sbop.tries}, as the quick build does. */
public final class FewerTries implements AroundPropertyHook {
    private static final int PERCENT = Integer.getInteger("sbop.tries", 100);
    private static final int FEWEST = 2;

    /** For tests that loop over seeds themselves. */
    public static int of(int tries) {
        return Math.max(Math.min(tries, FEWEST), tries * PERCENT / 100);
    }

    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property) {
        context.attributes().tries().ifPresent(tries -> context.attributes().setTries(of(tries)));
        return property.execute();
    }

    /** Inside the hook that applies a class's {@code PropertyDefaults}. */
    @Override
    public int aroundPropertyProximity() {
        return 1;
    }

    @Override
    public PropagationMode propagateTo() {
        return PropagationMode.ALL_DESCENDANTS;
    }
}
