/** The entry point of the command line, which parses the arguments and runs a command. */
package org.sbop.cli;
