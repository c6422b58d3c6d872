/** The commands, one class each. */
package org.sbop.cli.command;
