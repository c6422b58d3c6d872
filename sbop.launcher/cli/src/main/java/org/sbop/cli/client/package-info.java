/** Having a server do a command's run. */
package org.sbop.cli.client;
