package dev.catchment.demo.shop;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;

/** An ordinary application: nothing here turns Catchment on. */
@ApplicationPath("api")
public class Shop extends Application {}
