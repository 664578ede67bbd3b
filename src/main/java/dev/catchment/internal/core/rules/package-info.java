/**
 * Step 3, rules: the default mapping from an exception to a status and a problem.
 *
 * <p>May use support, core.request, core.settings, core.spi.
 */
@NullMarked
package dev.catchment.internal.core.rules;

import org.jspecify.annotations.NullMarked;
