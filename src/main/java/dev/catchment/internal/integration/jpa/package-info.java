/**
 * What the exceptions of Jakarta Persistence and Jakarta Data mean.
 *
 * <p>May use core.spi.
 */
@NullMarked
package dev.catchment.internal.integration.jpa;

import org.jspecify.annotations.NullMarked;
