/**
 * Reads the settings from their sources, and checks them.
 *
 * <p>May use support, org.eclipse.microprofile.config.
 */
@NullMarked
package dev.catchment.internal.config;

import org.jspecify.annotations.NullMarked;
