package dev.catchment.apps.core;

import static dev.catchment.servers.Capability.ENTERPRISE;

import dev.catchment.servers.Needs;
import jakarta.ejb.Stateless;

@Stateless
@Needs(ENTERPRISE)
public class Bean {
  public String fail(String kind) {
    throw Wrappers.make(kind);
  }
}
