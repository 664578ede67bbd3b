/** Stage 3: the application's exception filters. */
@NullMarked
package dev.catchment.internal.core.filters;

import org.jspecify.annotations.NullMarked;
