/** The state of one request, which the adapters share. */
@NullMarked
package dev.catchment.internal.integration.jpa;

import org.jspecify.annotations.NullMarked;
