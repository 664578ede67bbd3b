/**
 * Finds the application's filters, listeners, handlers and observers among its CDI beans.
 *
 * <p>May use pipeline, support, jakarta.enterprise.
 */
@NullMarked
package dev.catchment.internal.cdi;

import org.jspecify.annotations.NullMarked;
