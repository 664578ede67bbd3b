/**
 * What the exception classes of the application declare with their annotations.
 *
 * <p>May use support.
 */
@NullMarked
package dev.catchment.internal.declared;

import org.jspecify.annotations.NullMarked;
