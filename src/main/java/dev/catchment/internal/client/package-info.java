/**
 * Reads a problem in a Jakarta REST client.
 *
 * <p>May use render, support.
 */
@NullMarked
package dev.catchment.internal.client;

import org.jspecify.annotations.NullMarked;
