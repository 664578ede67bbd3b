package dev.catchment.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.support.InProcess;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Type;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ValueChecksTest {
  @Retention(RetentionPolicy.RUNTIME)
  public @interface Counted {}

  public static class Order {
    public int count;
  }

  @Path("orders")
  public static class Orders {
    @POST
    public String take(Order order) {
      return "count " + order.count;
    }

    @POST
    @Path("counted")
    public String count(@Counted Order order) {
      return take(order);
    }
  }

  /** Counts the bytes of the body. */
  @Consumes("application/json")
  public static class OwnReader implements MessageBodyReader<Order> {
    @Override
    public boolean isReadable(
        Class<?> type, Type generic, Annotation[] annotations, MediaType media) {
      return Stream.of(annotations).anyMatch(Counted.class::isInstance);
    }

    @Override
    public Order readFrom(
        Class<Order> type,
        Type generic,
        Annotation[] annotations,
        MediaType media,
        MultivaluedMap<String, String> headers,
        InputStream in)
        throws IOException {
      Order order = new Order();
      order.count = in.readAllBytes().length;
      return order;
    }
  }

  @Test
  void anotherReaderOfTheSameClassIsNotHeldToYassonsModel() throws Exception {
    String body = "{'count':3000000000}";
    try (InProcess app = new InProcess(new Orders(), new OwnReader())) {
      assertThat(app.call("orders").post(body).onlyError()).startsWith("#/count out-of-range");
      app.call("orders/counted").post(body).is(200, "count 20");
    }
  }
}
