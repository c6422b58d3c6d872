/** The CP-SAT model, one class for each group of constraints. */
package org.sbop.exact.model;
