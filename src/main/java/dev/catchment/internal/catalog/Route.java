package dev.catchment.internal.catalog;

import dev.catchment.internal.request.ResourceMethod;

/** A resource method or a locator that the runtime serves, with its whole path under the API. */
record Route(String template, ResourceMethod method) {}
