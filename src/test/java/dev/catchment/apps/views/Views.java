package dev.catchment.apps.views;

import jakarta.enterprise.context.RequestScoped;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;

/** A controller of Jakarta MVC. */
@Controller
@Path("views")
@RequestScoped
public class Views {
  @GET
  @Path("{name}")
  public String view(@PathParam("name") String name) {
    return name;
  }
}
