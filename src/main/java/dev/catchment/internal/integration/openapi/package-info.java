/** Adds problems to the server's OpenAPI document. */
@NullMarked
package dev.catchment.internal.integration.openapi;

import org.jspecify.annotations.NullMarked;
