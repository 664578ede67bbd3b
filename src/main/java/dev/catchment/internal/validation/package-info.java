/**
 * validation
 *
 * <p>May use input, request, rules, spi, support, jakarta.validation.
 */
@NullMarked
package dev.catchment.internal.validation;

import org.jspecify.annotations.NullMarked;
