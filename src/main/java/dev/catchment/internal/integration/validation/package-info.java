/**
 * The rule for constraint violations, which finds each one's place in the request.
 *
 * <p>May use support, core.request, core.spi, core.rules, jakarta.validation.
 */
@NullMarked
package dev.catchment.internal.integration.validation;

import org.jspecify.annotations.NullMarked;
