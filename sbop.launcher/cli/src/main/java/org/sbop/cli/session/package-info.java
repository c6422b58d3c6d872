/** What a running command has: the console, services, progress, Ctrl-C and its exit status. */
package org.sbop.cli.session;
