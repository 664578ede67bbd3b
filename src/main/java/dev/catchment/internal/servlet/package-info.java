/**
 * The adapter for servlets: pages, failures outside Jakarta REST, and clean restarts.
 *
 * <p>May use config, failure, log, pipeline, render, request, runtime, support, jakarta.servlet.
 */
@NullMarked
package dev.catchment.internal.servlet;

import org.jspecify.annotations.NullMarked;
