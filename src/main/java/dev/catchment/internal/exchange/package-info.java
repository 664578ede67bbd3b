/**
 * The state of one request, which the REST and the servlet adapter share.
 *
 * <p>May use support.reflect, core.
 */
@NullMarked
package dev.catchment.internal.exchange;

import org.jspecify.annotations.NullMarked;
