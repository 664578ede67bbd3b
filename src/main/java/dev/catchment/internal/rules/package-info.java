/**
 * rules
 *
 * <p>May use config, request, runtime, support.
 */
@NullMarked
package dev.catchment.internal.rules;

import org.jspecify.annotations.NullMarked;
