package dev.catchment.hosts.spring;

import dev.catchment.hosts.shop.Shop;
import org.glassfish.jersey.server.ResourceConfig;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

@SpringBootApplication
public class Main {
  public static void main(String[] arguments) {
    SpringApplication.run(Main.class, arguments);
  }

  @Bean
  ResourceConfig jersey() {
    return new ResourceConfig(new Shop().getClasses());
  }
}
