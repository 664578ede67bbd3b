/**
 * spi
 *
 * <p>May use request, support.
 */
@NullMarked
package dev.catchment.internal.spi;

import org.jspecify.annotations.NullMarked;
