/** The services that explain a schedule and measure its risk. */
package org.sbop.analysis;
