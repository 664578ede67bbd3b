/**
 * Violated constraints: their place in the request, and their message in the client's language.
 *
 * <p>May use body, input, request, rules, runtime, support, jakarta.validation.
 */
@NullMarked
package dev.catchment.internal.validation;

import org.jspecify.annotations.NullMarked;
