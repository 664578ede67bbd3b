/**
 * The adapter for servlets: it watches the response, shows pages, and answers the failures outside
 * Jakarta REST.
 *
 * <p>May use config, failure, log, pipeline, render, request, runtime, support, jakarta.servlet.
 */
@NullMarked
package dev.catchment.internal.servlet;

import org.jspecify.annotations.NullMarked;
