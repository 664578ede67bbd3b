/**
 * Finds the application's filters, listeners, handlers and observers among its beans.
 *
 * <p>May use support, core, jakarta.enterprise.
 */
@NullMarked
package dev.catchment.internal.integration.cdi;

import org.jspecify.annotations.NullMarked;
