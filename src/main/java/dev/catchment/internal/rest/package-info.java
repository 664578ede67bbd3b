/**
 * The adapter for Jakarta REST: mappers, response filters and interceptors.
 *
 * <p>May use support, core, exchange.
 */
@NullMarked
package dev.catchment.internal.rest;

import org.jspecify.annotations.NullMarked;
