/**
 * What JSON-P and JSON-B tell of a body, and their way to write a member.
 *
 * <p>May use support, core.spi, jakarta.json.
 */
@NullMarked
package dev.catchment.internal.integration.json;

import org.jspecify.annotations.NullMarked;
