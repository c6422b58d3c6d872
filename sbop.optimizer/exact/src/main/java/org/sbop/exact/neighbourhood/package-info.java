/** Large-neighbourhood search. */
package org.sbop.exact.neighbourhood;
