package dev.catchment.demo.shop;

import dev.catchment.HttpStatus;

@HttpStatus(410)
public class SoldOut extends RuntimeException {
  private final String sku;

  public SoldOut(String sku) {
    super(sku + " is no longer sold");
    this.sku = sku;
  }

  public String sku() {
    return sku;
  }
}
