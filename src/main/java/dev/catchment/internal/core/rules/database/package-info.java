/** Tells database failures apart. */
@NullMarked
package dev.catchment.internal.core.rules.database;

import org.jspecify.annotations.NullMarked;
