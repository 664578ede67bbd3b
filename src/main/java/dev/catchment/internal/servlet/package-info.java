/**
 * The adapter for servlets: pages, failures outside Jakarta REST, and clean restarts.
 *
 * <p>May use support, core, exchange, jakarta.servlet.
 */
@NullMarked
package dev.catchment.internal.servlet;

import org.jspecify.annotations.NullMarked;
