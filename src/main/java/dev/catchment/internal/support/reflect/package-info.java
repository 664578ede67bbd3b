/**
 * Reads classes, annotations and exceptions, which may be absent or may throw.
 *
 * <p>May use nothing else.
 */
@NullMarked
package dev.catchment.internal.support.reflect;

import org.jspecify.annotations.NullMarked;
