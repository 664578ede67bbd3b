/**
 * The facts of a request, and what the matched resource declares.
 *
 * <p>May use support.
 */
@NullMarked
package dev.catchment.internal.request;

import org.jspecify.annotations.NullMarked;
