/**
 * Keeps the client's rejected data out of the log, and makes an exception safe to print.
 *
 * <p>May use database, input, request, rules, runtime, support, jakarta.validation.
 */
@NullMarked
package dev.catchment.internal.redaction;

import org.jspecify.annotations.NullMarked;
