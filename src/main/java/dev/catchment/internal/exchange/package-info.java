/** The state of one request, which the adapters share. */
@NullMarked
package dev.catchment.internal.exchange;

import org.jspecify.annotations.NullMarked;
