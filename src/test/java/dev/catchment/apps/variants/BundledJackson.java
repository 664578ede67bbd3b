package dev.catchment.apps.variants;

import com.fasterxml.jackson.jakarta.rs.json.JacksonJsonProvider;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.ext.Provider;

/** Chooses Jackson on a runtime that has none. */
@Provider
@Consumes("application/json")
@Produces("application/json")
public class BundledJackson extends JacksonJsonProvider {}
