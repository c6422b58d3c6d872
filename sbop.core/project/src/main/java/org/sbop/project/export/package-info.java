/** A result as Microsoft Project XML. */
package org.sbop.project.export;
