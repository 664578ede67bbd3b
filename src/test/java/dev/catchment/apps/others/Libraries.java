package dev.catchment.apps.others;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import jakarta.validation.ConstraintViolationException;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.io.IOException;
import java.io.Reader;
import java.net.ConnectException;
import java.util.Set;

/** Input that a library refuses, or an exception that says nothing of where it is from. */
@Path("libraries")
public class Libraries {
  /** Takes JSON, which Gson checks. Some words make it fail in other ways. */
  public static class Filter {
    JsonElement json;

    public static Filter valueOf(String text) {
      Filter filter = new Filter();
      filter.json =
          switch (text) {
            case "frameless" -> throw frameless();
            case "bug" -> throw new IllegalStateException("No filters are loaded");
            case "outage" -> JsonParser.parseReader(new Unreachable());
            default -> JsonParser.parseString(text);
          };
      return filter;
    }
  }

  /** As the optimising compiler makes of one that is thrown often. */
  private static RuntimeException frameless() {
    RuntimeException hot = new ClassCastException();
    hot.setStackTrace(new StackTraceElement[0]);
    return hot;
  }

  private static final class Unreachable extends Reader {
    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      throw new ConnectException("Connection refused");
    }

    @Override
    public void close() {}
  }

  public static class Search {
    public void setFilter(String text) {
      Filter.valueOf(text);
    }
  }

  @GET
  public void find(@QueryParam("filter") Filter filter) {}

  @POST
  @Consumes("application/json")
  public void find(Search search) {}

  @GET
  @Path("no-violations")
  public void refuse() {
    throw new ConstraintViolationException("Not today", Set.of());
  }
}
