/**
 * input
 *
 * <p>May use request, rules, runtime, support, jakarta.json.
 */
@NullMarked
package dev.catchment.internal.input;

import org.jspecify.annotations.NullMarked;
