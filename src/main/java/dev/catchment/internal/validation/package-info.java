/**
 * validation
 *
 * <p>May use input, request, rules, runtime, support, jakarta.validation.
 */
@NullMarked
package dev.catchment.internal.validation;

import org.jspecify.annotations.NullMarked;
