/** Installs Catchment in a Jakarta REST application, and watches bodies being read and written. */
@NullMarked
package dev.catchment.internal.rest;

import org.jspecify.annotations.NullMarked;
