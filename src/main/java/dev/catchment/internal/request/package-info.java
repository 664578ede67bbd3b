/**
 * request
 *
 * <p>May use support.
 */
@NullMarked
package dev.catchment.internal.request;

import org.jspecify.annotations.NullMarked;
