/**
 * Lets a Jakarta REST client read a problem.
 *
 * <p>May use core.render.
 */
@NullMarked
package dev.catchment.internal.rest.client;

import org.jspecify.annotations.NullMarked;
