/** The failed request, as the stages see it. */
@NullMarked
package dev.catchment.internal.request;

import org.jspecify.annotations.NullMarked;
