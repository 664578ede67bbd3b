/**
 * The interfaces that vendors and integrations implement for the core.
 *
 * <p>May use support, core.request.
 */
@NullMarked
package dev.catchment.internal.core.spi;

import org.jspecify.annotations.NullMarked;
