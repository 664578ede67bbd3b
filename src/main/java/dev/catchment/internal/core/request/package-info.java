/** The failed request, as the stages see it. */
@NullMarked
package dev.catchment.internal.core.request;

import org.jspecify.annotations.NullMarked;
