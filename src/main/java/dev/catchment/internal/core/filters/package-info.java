/**
 * Step 2, filters: the application's chain of exception filters.
 *
 * <p>May use support, core.request, core.unwrap.
 */
@NullMarked
package dev.catchment.internal.core.filters;

import org.jspecify.annotations.NullMarked;
