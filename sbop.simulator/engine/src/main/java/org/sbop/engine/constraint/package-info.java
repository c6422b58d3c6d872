/** Everything but crews that can hold a task up or make a plan unworkable, one class each. */
package org.sbop.engine.constraint;
