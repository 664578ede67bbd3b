/**
 * failure
 *
 * <p>May use config, redaction, request, rules, support.
 */
@NullMarked
package dev.catchment.internal.failure;

import org.jspecify.annotations.NullMarked;
