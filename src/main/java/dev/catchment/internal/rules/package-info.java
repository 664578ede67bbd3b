/**
 * rules
 *
 * <p>May use config, request, spi, support.
 */
@NullMarked
package dev.catchment.internal.rules;

import org.jspecify.annotations.NullMarked;
