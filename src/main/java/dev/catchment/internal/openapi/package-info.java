/**
 * Adds problems to the application's MicroProfile OpenAPI document.
 *
 * <p>May use declared, request, rules, support, org.eclipse.microprofile.config,
 * org.eclipse.microprofile.openapi.
 */
@NullMarked
package dev.catchment.internal.openapi;

import org.jspecify.annotations.NullMarked;
