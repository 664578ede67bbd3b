/**
 * The general rules that give an exception its status, and the verdict that every rule gives.
 *
 * <p>May use config, declared, request, runtime, support.
 */
@NullMarked
package dev.catchment.internal.rules;

import org.jspecify.annotations.NullMarked;
