package dev.catchment.apps.core;

import static dev.catchment.servers.Capability.ENTERPRISE;

import dev.catchment.servers.Needs;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.authentication.mechanism.http.BasicAuthenticationMechanismDefinition;
import jakarta.security.enterprise.credential.Credential;
import jakarta.security.enterprise.credential.UsernamePasswordCredential;
import jakarta.security.enterprise.identitystore.CredentialValidationResult;
import jakarta.security.enterprise.identitystore.IdentityStore;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.Set;

/** Real logins: each user's password and role are the user's name. */
@Path("secured")
@RequestScoped
@Needs(ENTERPRISE)
public class Secured {
  @ApplicationScoped
  @BasicAuthenticationMechanismDefinition(realmName = "shop")
  public static class Users implements IdentityStore {
    @Override
    public CredentialValidationResult validate(Credential credential) {
      UsernamePasswordCredential login = (UsernamePasswordCredential) credential;
      return login.compareTo(login.getCaller(), login.getCaller())
          ? new CredentialValidationResult(login.getCaller(), Set.of(login.getCaller()))
          : CredentialValidationResult.INVALID_RESULT;
    }
  }

  @Inject Vault vault;

  @GET
  @Path("ejb")
  public String ejb() {
    return vault.open();
  }

  @GET
  @Path("resource")
  @RolesAllowed("admin")
  public String resource() {
    return "open";
  }
}
