/** The way of a failure. */
@NullMarked
package dev.catchment.internal.core;

import org.jspecify.annotations.NullMarked;
