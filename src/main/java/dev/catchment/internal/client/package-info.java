/**
 * Reads a problem in a Jakarta REST client, and answers a call to another service that has failed.
 *
 * <p>May use render, request, rules, runtime, support.
 */
@NullMarked
package dev.catchment.internal.client;

import org.jspecify.annotations.NullMarked;
