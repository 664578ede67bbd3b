/**
 * The REST runtime and the servlet container, which are chosen at the start, and what tells their
 * code from the application's.
 *
 * <p>May use request, support, jakarta.servlet, org.apache.cxf, org.glassfish.jersey,
 * org.jboss.resteasy.
 */
@NullMarked
package dev.catchment.internal.runtime;

import org.jspecify.annotations.NullMarked;
