/** The state of one request, which the adapters share. */
@NullMarked
package dev.catchment.internal.integration.validation;

import org.jspecify.annotations.NullMarked;
