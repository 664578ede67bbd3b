package dev.catchment.apps.database;

import jakarta.ejb.Stateless;

@Stateless
public class VoucherBean {
  public void run(Runnable work) {
    work.run();
  }
}
