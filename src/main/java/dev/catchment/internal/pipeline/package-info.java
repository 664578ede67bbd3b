/**
 * The way of a failure, from the exception to the finished reply. Start at {@link
 * dev.catchment.internal.pipeline.Pipeline}.
 *
 * <p>May use config, database, declared, failure, input, log, redaction, render, request, rules,
 * runtime, support, telemetry.
 */
@NullMarked
package dev.catchment.internal.pipeline;

import org.jspecify.annotations.NullMarked;
