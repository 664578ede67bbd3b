package dev.catchment.apps.oncall;

import dev.catchment.ExceptionFilter;
import dev.catchment.ExceptionSource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;

@ApplicationScoped
public class HelpLink implements ExceptionFilter<RuntimeException> {
  @Override
  public Response process(ExceptionSource<RuntimeException> source) {
    String help = "/help/" + source.locale().getLanguage();
    return source.defaultProblem().with("help", help).toResponse();
  }
}
