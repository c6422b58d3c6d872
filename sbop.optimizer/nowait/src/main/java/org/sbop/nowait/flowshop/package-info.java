/** Pure flow shops, searched and proven as travelling salesman problems. */
package org.sbop.nowait.flowshop;
