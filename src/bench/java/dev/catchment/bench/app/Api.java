package dev.catchment.bench.app;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;

/** The application in every variant. */
@ApplicationPath("api")
public class Api extends Application {}
