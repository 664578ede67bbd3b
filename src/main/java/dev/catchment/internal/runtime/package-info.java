/**
 * runtime
 *
 * <p>May use request, support, jakarta.servlet, org.apache.cxf, org.glassfish.jersey,
 * org.jboss.resteasy.
 */
@NullMarked
package dev.catchment.internal.runtime;

import org.jspecify.annotations.NullMarked;
