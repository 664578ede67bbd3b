/** Trace ids, spans and the failure counter. */
@NullMarked
package dev.catchment.internal.integration.telemetry;

import org.jspecify.annotations.NullMarked;
