package dev.catchment.hosts.spring;

import dev.catchment.Catchment;
import dev.catchment.ErrorListener;
import dev.catchment.ExceptionFilter;
import java.util.List;
import org.glassfish.jersey.server.ResourceConfig;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Configuration;

/** Hands the beans over by hand as well: the filters to Jersey, and the listener to the builder. */
@Configuration
@ConditionalOnProperty("shop.listen")
public class ByHand {
  ByHand(
      ResourceConfig jersey,
      List<ExceptionFilter<?>> filters,
      @Qualifier("listener") ErrorListener listener) {
    filters.forEach(jersey::register);
    jersey.register(Catchment.builder().listener(listener).build());
  }
}
