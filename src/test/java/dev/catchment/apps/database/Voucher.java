package dev.catchment.apps.database;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;

/** The database checks its constraints only as the transaction commits. */
@Entity
public class Voucher {
  @Id public long id;
  public String code;
  @ManyToOne public Customer customer;
}
