/** Stage 4: the default mapping from an exception to a status and a problem. */
@NullMarked
package dev.catchment.internal.core.rules;

import org.jspecify.annotations.NullMarked;
