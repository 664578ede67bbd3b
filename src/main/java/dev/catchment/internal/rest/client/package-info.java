/**
 * Lets a Jakarta REST client read a problem.
 *
 * <p>May use support.reflect, core.render.
 */
@NullMarked
package dev.catchment.internal.rest.client;

import org.jspecify.annotations.NullMarked;
