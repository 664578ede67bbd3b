package dev.catchment.apps.core;

import jakarta.ejb.Stateless;

@Stateless
public class Bean {
  public String fail(String kind) {
    throw Wrappers.make(kind);
  }
}
