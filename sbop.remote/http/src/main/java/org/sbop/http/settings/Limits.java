package org.sbop.http.settings;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The settings of the PID {@value #PID}. A method's underscores are dots in its key. */
@ObjectClassDefinition(name = "SBOP HTTP service")
public @interface Limits {
    String PID = "org.sbop.http";

    @AttributeDefinition(description = "Host names by which clients may call, besides localhost and IP addresses.")
    String[] allowed_hosts() default {};

    @AttributeDefinition(description = "Optimizations that go at once.", min = "1")
    int max_runs() default 2;

    @AttributeDefinition(description = "Simulations that go at once.", min = "1")
    int max_simulations() default 2;

    @AttributeDefinition(description = "Runs that wait.", min = "1")
    int max_queue() default 100;

    @AttributeDefinition(description = "The size of a request's body, in MiB.", min = "1", max = "200")
    int max_upload_mb() default 100;

    @AttributeDefinition(description = "A hall's activities, over all its orders.", min = "1")
    int max_activities() default 1_000_000;

    @AttributeDefinition(description = "Days from a hall's start to its last date, and of any one activity.", min = "1")
    int max_horizon_days() default 7300;

    @AttributeDefinition(description = "Threads of one run.", min = "1")
    int max_threads() default 64;

    @AttributeDefinition(description = "Replications of one run.", min = "1")
    int max_replications() default 100_000;
}
