/** The files, folders and databases that commands read and replace. */
package org.sbop.cli.files;
