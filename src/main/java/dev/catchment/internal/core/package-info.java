/**
 * From an exception and the facts of a request to a decision. It knows no server.
 *
 * <p>May use support, core.
 */
@NullMarked
package dev.catchment.internal.core;

import org.jspecify.annotations.NullMarked;
