/** Everything that needs CDI. */
@NullMarked
package dev.catchment.internal.integration.cdi;

import org.jspecify.annotations.NullMarked;
