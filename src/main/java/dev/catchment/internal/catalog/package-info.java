/**
 * The resource that lists the errors of an application, under {@code catchment.catalog}.
 *
 * <p>May use config, database, declared, pipeline, render, request, rules, runtime, support,
 * org.glassfish.jersey, org.jboss.resteasy.
 */
@NullMarked
package dev.catchment.internal.catalog;

import org.jspecify.annotations.NullMarked;
