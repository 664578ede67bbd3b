/** The state of one request, which the adapters share. */
@NullMarked
package dev.catchment.internal.integration.config;

import org.jspecify.annotations.NullMarked;
