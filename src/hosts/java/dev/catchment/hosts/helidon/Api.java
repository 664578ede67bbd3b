package dev.catchment.hosts.helidon;

import dev.catchment.hosts.shop.Shop;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.ApplicationPath;

@ApplicationScoped
@ApplicationPath("api")
public class Api extends Shop {}
