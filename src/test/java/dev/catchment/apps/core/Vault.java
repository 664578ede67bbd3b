package dev.catchment.apps.core;

import jakarta.annotation.security.DeclareRoles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;

@Stateless
@DeclareRoles({"admin", "guest"})
public class Vault {
  @RolesAllowed("admin")
  public String open() {
    return "open";
  }
}
