/** The command that compares SBOP with a plain CP-SAT model. */
package org.sbop.cli.benchmark;
