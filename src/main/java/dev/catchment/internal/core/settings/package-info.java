/**
 * Checks the settings once, and refuses those that cannot be right.
 *
 * <p>May use support.
 */
@NullMarked
package dev.catchment.internal.core.settings;

import org.jspecify.annotations.NullMarked;
