package dev.catchment.apps.database;

import jakarta.persistence.Id;
import jakarta.persistence.Version;
import jakarta.validation.constraints.Size;

@jakarta.persistence.Entity
@jakarta.persistence.Table(name = "Customer")
public class Customer {
  @Id public long id;
  public String email;

  @Size(max = 3)
  public String nickname;

  @Version public int version;

  public String email() {
    return email;
  }
}
