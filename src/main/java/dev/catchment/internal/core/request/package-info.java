/**
 * The facts of a request, as the core sees them.
 *
 * <p>May use support.
 */
@NullMarked
package dev.catchment.internal.core.request;

import org.jspecify.annotations.NullMarked;
