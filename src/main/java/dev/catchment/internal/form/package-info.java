/** Writes a problem as JSON, XML, HTML or text. */
@NullMarked
package dev.catchment.internal.form;

import org.jspecify.annotations.NullMarked;
