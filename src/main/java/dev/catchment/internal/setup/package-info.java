/** Puts a pipeline together when the application starts. */
@NullMarked
package dev.catchment.internal.setup;

import org.jspecify.annotations.NullMarked;
