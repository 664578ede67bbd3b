/**
 * Sends failures to OpenTelemetry's spans and counter.
 *
 * <p>May use core.request, core.spi, io.opentelemetry.
 */
@NullMarked
package dev.catchment.internal.integration.telemetry;

import org.jspecify.annotations.NullMarked;
