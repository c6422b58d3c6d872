/** Results, explanations and numbers as lines of text. */
package org.sbop.cli.text;
