/** From an outcome to a verified result, with its advice and notes. */
package org.sbop.runs.result;
