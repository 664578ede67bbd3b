/**
 * redaction
 *
 * <p>May use database, input, request, rules, runtime, support, jakarta.validation.
 */
@NullMarked
package dev.catchment.internal.redaction;

import org.jspecify.annotations.NullMarked;
