/** What the core asks of the platform. */
@NullMarked
package dev.catchment.internal.core.spi;

import org.jspecify.annotations.NullMarked;
