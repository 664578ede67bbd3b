/**
 * render
 *
 * <p>May use failure, log, redaction, request, rules, spi, support.
 */
@NullMarked
package dev.catchment.internal.render;

import org.jspecify.annotations.NullMarked;
