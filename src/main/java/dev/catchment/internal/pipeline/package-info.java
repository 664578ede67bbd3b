/**
 * pipeline
 *
 * <p>May use config, database, failure, input, log, redaction, render, request, rules, runtime,
 * spi, support.
 */
@NullMarked
package dev.catchment.internal.pipeline;

import org.jspecify.annotations.NullMarked;
