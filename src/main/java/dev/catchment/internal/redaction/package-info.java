/**
 * redaction
 *
 * <p>May use database, input, request, spi, support.
 */
@NullMarked
package dev.catchment.internal.redaction;

import org.jspecify.annotations.NullMarked;
