/**
 * The rules for bad input, and the place of the mistake in the request.
 *
 * <p>May use support, core.request, core.spi, core.unwrap, core.rules.
 */
@NullMarked
package dev.catchment.internal.core.rules.input;

import org.jspecify.annotations.NullMarked;
