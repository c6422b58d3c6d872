/** The readers of the order book: orders, holds, dates, pins and progress. */
package org.sbop.formats.hall.order;
