/** YAML and JSON to cells and back, and the JSON Schema for editors. */
package org.sbop.formats.syntax;
