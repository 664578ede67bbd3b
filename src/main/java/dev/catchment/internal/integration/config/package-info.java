/**
 * Reads Catchment's settings from MicroProfile Config, or by its rules where it is absent.
 *
 * <p>May use support, core.settings, org.eclipse.microprofile.config.
 */
@NullMarked
package dev.catchment.internal.integration.config;

import org.jspecify.annotations.NullMarked;
