package dev.catchment.apps.declared;

import static dev.catchment.servers.Capability.MICROPROFILE;

import dev.catchment.ProblemMapper;
import dev.catchment.apps.declared.Errors.Locked;
import dev.catchment.demo.shop.CardExpired;
import dev.catchment.demo.shop.InsufficientFunds;
import dev.catchment.servers.Needs;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.net.URI;
import java.util.List;
import java.util.TreeSet;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.rest.client.RestClientBuilder;
import org.eclipse.microprofile.rest.client.annotation.RegisterProvider;

/** Calls this same application as if it were another service. */
@Path("callers")
@Produces("text/plain")
@Needs(MICROPROFILE)
public class Callers {

  @RegisterProvider(ProblemMapper.class)
  public interface Bank extends AutoCloseable {
    @GET
    String pay(@QueryParam("price") int price) throws InsufficientFunds;
  }

  public interface Plain extends AutoCloseable {
    @GET
    String pay(@QueryParam("fail") String fail) throws InsufficientFunds, CardExpired, Locked;

    @GET
    CompletionStage<String> payLater(@QueryParam("fail") String fail)
        throws InsufficientFunds, CardExpired, Locked;

    @GET
    Response respond(@QueryParam("fail") String fail) throws InsufficientFunds, CardExpired, Locked;

    @GET
    @Produces("application/problem+xml")
    String payInXml(@QueryParam("fail") String fail) throws InsufficientFunds, CardExpired, Locked;

    @GET
    String payBlindly(@QueryParam("fail") String fail);
  }

  @Context UriInfo uri;

  @QueryParam("fail")
  String fail;

  @GET
  @Path("manual")
  public String asInTheManual(@QueryParam("price") int price) throws Exception {
    try (Bank bank = RestClientBuilder.newBuilder().baseUri(bankUri()).build(Bank.class)) {
      return bank.pay(price);
    } catch (InsufficientFunds e) {
      return "You have " + e.balance();
    }
  }

  /** The options are {@code mapper}, {@code no-default} and {@code catch}. */
  @GET
  @Path("{way}")
  public String call(@PathParam("way") String way, @QueryParam("with") List<String> options)
      throws Exception {
    RestClientBuilder builder =
        RestClientBuilder.newBuilder()
            .baseUri(bankUri())
            .property(
                "microprofile.rest.client.disable.default.mapper", options.contains("no-default"));
    try (Plain plain =
        (options.contains("mapper") ? builder.register(new ProblemMapper()) : builder)
            .build(Plain.class)) {
      return switch (way) {
            case "async" -> plain.payLater(fail).toCompletableFuture().get(20, TimeUnit.SECONDS);
            case "response" -> describe(plain.respond(fail));
            case "xml" -> plain.payInXml(fail);
            case "blind" -> plain.payBlindly(fail);
            default -> plain.pay(fail);
          }
          + "";
    } catch (Exception e) {
      if (!options.contains("catch")) {
        throw e;
      }
      Throwable thrown = e instanceof ExecutionException ? e.getCause() : e;
      return thrown.getClass().getSimpleName()
          + (thrown instanceof InsufficientFunds funds
              ? " " + funds.balance() + " " + funds.getPrice()
              : "")
          + (thrown instanceof WebApplicationException error
              ? " " + error.getResponse().getStatus()
              : "");
    }
  }

  private URI bankUri() {
    return uri.getBaseUriBuilder().path("accounts/1/pay").build();
  }

  private static String describe(Response response) {
    return response.getStatus()
        + " "
        + new TreeSet<>(response.getHeaders().keySet())
        + " "
        + response.readEntity(String.class);
  }
}
