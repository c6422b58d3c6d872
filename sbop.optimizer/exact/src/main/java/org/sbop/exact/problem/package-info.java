/** A scenario in the terms of the models, without the solver. */
package org.sbop.exact.problem;
