/** The readers of how products are made: activities, modes, lags and supplies. */
package org.sbop.formats.hall.product;
