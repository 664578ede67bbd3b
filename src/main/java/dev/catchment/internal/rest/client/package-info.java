/** Lets a Jakarta REST client read a problem. */
@NullMarked
package dev.catchment.internal.rest.client;

import org.jspecify.annotations.NullMarked;
