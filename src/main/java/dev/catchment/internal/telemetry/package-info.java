/**
 * telemetry
 *
 * <p>May use request, io.opentelemetry.
 */
@NullMarked
package dev.catchment.internal.telemetry;

import org.jspecify.annotations.NullMarked;
