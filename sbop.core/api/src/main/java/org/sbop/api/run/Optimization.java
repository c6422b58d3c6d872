package org.sbop.api.run;

import org.osgi.annotation.versioning.ProviderType;
import org.sbop.api.result.Result;

/** The optimization of a hall, once it has been started. Thread-safe. */
@ProviderType
public interface Optimization extends Pending<Result> {}
