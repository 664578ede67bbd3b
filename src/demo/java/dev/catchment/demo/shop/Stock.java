package dev.catchment.demo.shop;

import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
public class Stock {
  public boolean restocks(String sku) {
    return sku.startsWith("A");
  }
}
