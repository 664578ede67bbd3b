package dev.catchment.hosts.helidon;

import dev.catchment.hosts.shop.SoldOutFilter;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
public class SoldOutBean extends SoldOutFilter {}
