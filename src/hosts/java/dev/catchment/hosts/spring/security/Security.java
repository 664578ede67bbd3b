package dev.catchment.hosts.spring.security;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.springframework.boot.jersey.autoconfigure.ResourceConfigCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.stereotype.Component;

/** Guards one resource by an annotation, and one path by a rule. */
@Configuration
@EnableMethodSecurity
public class Security {
  @Component
  @Path("admin")
  public static class Admin {
    @GET
    @PreAuthorize("hasRole('ADMIN')")
    public String get() {
      return "Welcome";
    }
  }

  @Bean
  ResourceConfigCustomizer adminResource() {
    return jersey ->
        jersey
            .register(Admin.class)
            .property("jersey.config.server.response.setStatusOverSendError", true);
  }

  @Bean
  SecurityFilterChain rules(HttpSecurity http) {
    return http.authorizeHttpRequests(
            paths -> paths.requestMatchers("/api/account").authenticated().anyRequest().permitAll())
        .csrf(AbstractHttpConfigurer::disable)
        .httpBasic(Customizer.withDefaults())
        .formLogin(Customizer.withDefaults())
        .build();
  }

  @Bean
  UserDetailsService users() {
    return new InMemoryUserDetailsManager(
        User.withUsername("admin").password("{noop}test").roles("ADMIN").build(),
        User.withUsername("clerk").password("{noop}test").roles("CLERK").build());
  }
}
