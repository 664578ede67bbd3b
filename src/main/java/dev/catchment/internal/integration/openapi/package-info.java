/**
 * Adds problems to the server's OpenAPI document.
 *
 * <p>May use support, org.eclipse.microprofile.config, org.eclipse.microprofile.openapi.
 */
@NullMarked
package dev.catchment.internal.integration.openapi;

import org.jspecify.annotations.NullMarked;
