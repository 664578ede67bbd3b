package dev.catchment.apps.common;


import jakarta.ws.rs.core.Application;
import jakarta.ws.rs.ApplicationPath;

@ApplicationPath("api")
public class Api extends Application {}
