/** Everything that needs CDI. */
@NullMarked
package dev.catchment.internal.cdi;

import org.jspecify.annotations.NullMarked;
