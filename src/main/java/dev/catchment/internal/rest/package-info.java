/**
 * The adapter for Jakarta REST: mappers, response filters and interceptors.
 *
 * <p>May use failure, input, pipeline, render, request, rules, runtime, spi, support.
 */
@NullMarked
package dev.catchment.internal.rest;

import org.jspecify.annotations.NullMarked;
