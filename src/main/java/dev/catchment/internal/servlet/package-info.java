/**
 * Everything that needs the Servlet API: pages, failures outside Jakarta REST, and clean restarts
 * of a reply.
 */
@NullMarked
package dev.catchment.internal.servlet;

import org.jspecify.annotations.NullMarked;
