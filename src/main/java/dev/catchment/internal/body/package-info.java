/**
 * The body after it was read: its objects and values, each with the place where the client sent it.
 *
 * <p>May use input, request, runtime, support, jakarta.json.
 */
@NullMarked
package dev.catchment.internal.body;

import org.jspecify.annotations.NullMarked;
