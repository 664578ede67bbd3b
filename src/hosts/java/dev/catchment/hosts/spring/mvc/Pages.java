package dev.catchment.hosts.spring.mvc;

import org.springframework.boot.jersey.autoconfigure.ResourceConfigCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Spring MVC's own routes, beside Jersey's. */
@RestController
public class Pages {
  @Bean
  static ResourceConfigCustomizer fallThrough() {
    return jersey -> jersey.property("jersey.config.servlet.filter.forwardOn404", true);
  }

  @GetMapping({"/hello", "/api/hello"})
  public String hello() {
    return "Hello";
  }

  @GetMapping("/broken")
  public String broken() {
    throw new IllegalStateException("The controller is broken");
  }
}
