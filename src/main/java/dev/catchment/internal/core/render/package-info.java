/** Writes a problem as JSON, XML, HTML or text. */
@NullMarked
package dev.catchment.internal.core.render;

import org.jspecify.annotations.NullMarked;
