/** The simulator service, which compiles a hall and runs plans on it. */
package org.sbop.engine;
