/** The groups of options that several commands share. */
package org.sbop.cli.options;
