/** Results to JSON and back. */
package org.sbop.formats.result;
