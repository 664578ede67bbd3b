/**
 * What the server finds in the jar at the start, and the wiring of all the rest.
 *
 * <p>May use body, catalog, cdi, client, config, database, declared, failure, input, log, openapi,
 * pipeline, redaction, render, request, rest, rules, runtime, servlet, support, telemetry,
 * validation, io.quarkus, jakarta.servlet, org.springframework.
 */
@NullMarked
package dev.catchment.internal.setup;

import org.jspecify.annotations.NullMarked;
