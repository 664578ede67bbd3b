/**
 * Trace ids, spans and the counter of failures.
 *
 * <p>May use io.opentelemetry.
 */
@NullMarked
package dev.catchment.internal.telemetry;

import org.jspecify.annotations.NullMarked;
