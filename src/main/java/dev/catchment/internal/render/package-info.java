/**
 * render
 *
 * <p>May use failure, log, redaction, request, rules, runtime, support, com.fasterxml.jackson,
 * jakarta.json.
 */
@NullMarked
package dev.catchment.internal.render;

import org.jspecify.annotations.NullMarked;
