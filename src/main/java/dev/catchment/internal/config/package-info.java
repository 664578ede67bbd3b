/**
 * config
 *
 * <p>May use support, org.eclipse.microprofile.config.
 */
@NullMarked
package dev.catchment.internal.config;

import org.jspecify.annotations.NullMarked;
