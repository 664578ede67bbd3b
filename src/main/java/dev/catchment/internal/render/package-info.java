/**
 * Writes a problem as JSON, XML, HTML or text.
 *
 * <p>May use failure, log, redaction, request, rules, runtime, support, com.fasterxml.jackson,
 * tools.jackson, jakarta.json.
 */
@NullMarked
package dev.catchment.internal.render;

import org.jspecify.annotations.NullMarked;
