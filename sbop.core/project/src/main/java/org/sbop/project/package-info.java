/** The services that read Microsoft Project and Primavera files and export Project XML. */
package org.sbop.project;
