/** Tells database failures apart. */
@NullMarked
package dev.catchment.internal.mapping.database;

import org.jspecify.annotations.NullMarked;
