/**
 * runtime
 *
 * <p>May use request, spi, support.
 */
@NullMarked
package dev.catchment.internal.runtime;

import org.jspecify.annotations.NullMarked;
