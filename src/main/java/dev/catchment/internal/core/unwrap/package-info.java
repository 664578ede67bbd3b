/** Stage 2: strips the wrappers that say nothing themselves, and walks causes safely. */
@NullMarked
package dev.catchment.internal.core.unwrap;

import org.jspecify.annotations.NullMarked;
