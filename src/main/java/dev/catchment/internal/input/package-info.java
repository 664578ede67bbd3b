/**
 * Bodies, parts and parameters that cannot be read, with what Yasson, Jackson, Johnzon and JAXB
 * need. Start at {@link dev.catchment.internal.input.BodyReading}.
 *
 * <p>May use request, rules, runtime, support, jakarta.json.
 */
@NullMarked
package dev.catchment.internal.input;

import org.jspecify.annotations.NullMarked;
