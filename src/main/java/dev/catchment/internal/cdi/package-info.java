/**
 * cdi
 *
 * <p>May use pipeline, support, jakarta.enterprise.
 */
@NullMarked
package dev.catchment.internal.cdi;

import org.jspecify.annotations.NullMarked;
