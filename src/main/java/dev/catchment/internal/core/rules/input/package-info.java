/** Tells the client what was wrong with its request. */
@NullMarked
package dev.catchment.internal.core.rules.input;

import org.jspecify.annotations.NullMarked;
