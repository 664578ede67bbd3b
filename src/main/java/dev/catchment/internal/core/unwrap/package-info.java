/**
 * Step 1, unwrap: finds the exception to answer, inside wrappers and readers' failures.
 *
 * <p>May use support, core.request, core.spi.
 */
@NullMarked
package dev.catchment.internal.core.unwrap;

import org.jspecify.annotations.NullMarked;
