/** Stage 3: the application's exception filters. */
@NullMarked
package dev.catchment.internal.chain;

import org.jspecify.annotations.NullMarked;
