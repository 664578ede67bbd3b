/**
 * What the server finds in the jar at the start, and the wiring of all the rest.
 *
 * <p>May use support, core, exchange, rest, servlet, integration, vendor, jakarta.servlet,
 * io.quarkus.arc.
 */
@NullMarked
package dev.catchment.internal.setup;

import org.jspecify.annotations.NullMarked;
