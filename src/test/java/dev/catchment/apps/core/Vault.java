package dev.catchment.apps.core;

import static dev.catchment.servers.Capability.ENTERPRISE;

import dev.catchment.servers.Needs;
import jakarta.annotation.security.DeclareRoles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;

@Stateless
@DeclareRoles({"admin", "guest"})
@Needs(ENTERPRISE)
public class Vault {
  @RolesAllowed("admin")
  public String open() {
    return "open";
  }
}
