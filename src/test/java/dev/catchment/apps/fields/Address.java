package dev.catchment.apps.fields;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.validation.constraints.Size;

@Embeddable
public class Address {
  @Size(max = 5)
  public String zip;

  @Column(name = "town", length = 8)
  public String city;
}
