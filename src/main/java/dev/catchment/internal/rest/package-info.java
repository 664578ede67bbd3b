/**
 * The adapter for Jakarta REST: mappers, response filters and interceptors.
 *
 * <p>May use config, declared, failure, input, pipeline, render, request, rules, runtime, support,
 * telemetry, com.fasterxml.jackson, jakarta.transaction, jakarta.validation, org.glassfish.jersey,
 * org.jboss.resteasy.
 */
@NullMarked
package dev.catchment.internal.rest;

import org.jspecify.annotations.NullMarked;
