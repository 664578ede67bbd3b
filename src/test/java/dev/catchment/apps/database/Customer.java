package dev.catchment.apps.database;

import jakarta.persistence.Id;
import jakarta.persistence.Version;
import jakarta.validation.constraints.Size;

@jakarta.persistence.Entity
public class Customer {
  @Id public long id;
  public String email;

  @Size(max = 3)
  public String nickname;

  @Version public int version;
}
