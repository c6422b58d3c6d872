/** From a model's solution back to a plan. */
package org.sbop.exact.playback;
