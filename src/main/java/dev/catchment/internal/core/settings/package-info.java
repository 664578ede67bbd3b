/** Reads the settings once, and refuses those that cannot be right. */
@NullMarked
package dev.catchment.internal.core.settings;

import org.jspecify.annotations.NullMarked;
