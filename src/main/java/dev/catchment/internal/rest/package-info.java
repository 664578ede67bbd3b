/**
 * Installs Catchment in a Jakarta REST application: the mappers, the first response filter, and the
 * interceptors that watch bodies being read and written.
 */
@NullMarked
package dev.catchment.internal.rest;

import org.jspecify.annotations.NullMarked;
