package dev.catchment.apps.core;

import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotSupportedException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;

/** Methods that share a path, in each way that routing knows. */
@Path("/catalog/")
@RequestScoped
@Produces("application/json")
public class Catalog {
  public static class Book {
    public String title;
  }

  public interface Reviewed {
    @PUT
    @Path("{id}/stars")
    @Consumes("text/plain; charset=UTF-8")
    void rate(String stars);
  }

  /** A sub-resource. */
  public static class Shelf implements Reviewed {
    @GET
    @Produces("text/csv")
    public String list() {
      return "";
    }

    @Override
    public void rate(String stars) {}
  }

  @Path("shelves")
  @RequestScoped
  public static class OnlyLocators {
    @Path("{name}")
    public Shelf shelf() {
      return new Shelf();
    }
  }

  @GET
  public String json() {
    return "[]";
  }

  @GET
  @Produces({"text/csv", "application/pdf;qs=0.5"})
  public String export() {
    return "";
  }

  @POST
  @Consumes("application/json")
  public String add(String book) {
    return book;
  }

  @POST
  @Consumes("text/csv, image/*")
  @Produces("text/plain")
  public String upload(String books) {
    return books;
  }

  @PUT
  @Path("{id: \\d{1,3}}")
  @Consumes("application/merge-patch+json")
  public void byNumber(String book) {}

  @PUT
  @Path("{name}")
  @Consumes("application/yaml")
  public void byName(String book) {}

  @PUT
  @Path("new")
  public void anyType(Book book) {}

  @Path("shelf/{name}")
  public Shelf shelf() {
    return new Shelf();
  }

  @Path("hidden/{name}")
  public Object hidden() {
    return new Shelf();
  }

  @POST
  @Path("own/refusal")
  @Consumes("application/json")
  public void refuse() {
    throw new NotSupportedException();
  }
}
