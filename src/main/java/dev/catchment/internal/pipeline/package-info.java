/** Takes a failure through stages 2 to 5, and holds the state of a request on its way. */
@NullMarked
package dev.catchment.internal.pipeline;

import org.jspecify.annotations.NullMarked;
