package dev.catchment.internal.rest;

import dev.catchment.internal.core.settings.SettingSources;
import dev.catchment.internal.core.unwrap.Causes;
import dev.catchment.internal.core.unwrap.Wrappers;
import dev.catchment.internal.integration.telemetry.Telemetry;
import dev.catchment.internal.pipeline.Contributions;
import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.pipeline.Pipeline;
import dev.catchment.internal.response.ReplyFilter;
import dev.catchment.internal.rest.client.ProblemReader;
import dev.catchment.internal.servlet.War;
import dev.catchment.internal.setup.Setup;
import dev.catchment.internal.support.reflect.Types;
import dev.catchment.internal.support.text.Log;
import dev.catchment.internal.vendor.Jersey;
import dev.catchment.internal.vendor.Resteasy;
import dev.catchment.internal.vendor.ResteasyOutput;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.Configuration;
import jakarta.ws.rs.core.Feature;
import jakarta.ws.rs.core.FeatureContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Installs Catchment, once, whether the runtime finds it, the application registers it, or both.
 */
public class CatchmentFeature implements Feature {
  private final Contributions contributions;

  public CatchmentFeature(Contributions contributions) {
    this.contributions = contributions;
  }

  /** The one in {@code META-INF/services}. A runtime takes each class only once. */
  public static final class Automatic extends CatchmentFeature {
    public Automatic() {
      super(Contributions.NONE);
    }
  }

  @Override
  public boolean configure(FeatureContext context) {
    Configuration configuration = context.getConfiguration();
    if (configuration.getRuntimeType() == RuntimeType.CLIENT) {
      if (!configuration.isRegistered(ProblemReader.class)) {
        context.register(new ProblemReader());
      }
      return true;
    }
    Optional<EntryFilter> installed =
        configuration.getInstances().stream()
            .filter(EntryFilter.class::isInstance)
            .map(EntryFilter.class::cast)
            .findFirst();
    if (this instanceof Automatic
        && (installed.isPresent() || configuration.isRegistered(CatchmentFeature.class))) {
      return true;
    }
    Pipeline pipeline = pipeline(context);
    if (installed.isPresent()) {
      installed.get().setPipeline(pipeline);
      return true;
    }
    EntryFilter entry = new EntryFilter(pipeline);
    context.register(entry);
    if (pipeline.reporter().telemetry() != Telemetry.NONE) {
      context.register(new SpanFilter());
    }
    context.register(new BodyReadInterceptor());
    context.register(new JsonReadInterceptor());
    context.register(
        ResteasyOutput.watching(context, new BodyWriteInterceptor(), BodyWriteInterceptor::failed));
    context.register(
        ResteasyOutput.holding(
            context, new HoldInterceptor(Jersey.bufferSize(context)), HoldInterceptor::limit));
    Mappers.register(context, pipeline.ownMappers(), entry::answer);
    context.register(new FailureFilter(entry::exchangeOf));
    ReplyFilter.all().forEach(context::register);
    Resteasy.watchResources(context, CatchmentFeature::resourceThrew);
    Jersey.watchMappers(
        context, (request, thrown) -> entry.exchangeOf(request).addMapperFailure(thrown));
    return true;
  }

  /**
   * RESTEasy drops an exception without a word if the resource has committed or ended the response,
   * and never returns from searching a cycle of causes.
   */
  private static boolean resourceThrew(
      Throwable thrown, Function<String, @Nullable Object> properties, boolean ended) {
    if (properties.apply(Exchange.PROPERTY) instanceof Exchange exchange) {
      exchange.setUnmapped(Wrappers.unwrap(thrown));
      if (ended && exchange.awaitsResponse() && !exchange.isCommitted()) {
        exchange.transport().answerPastRest(thrown);
      } else if (ended || exchange.isCommitted()) {
        exchange.pipeline().brokeOff(thrown, exchange);
      }
    }
    return !Causes.isEndless(thrown);
  }

  private Pipeline pipeline(FeatureContext context) {
    List<Map<String, ?>> properties =
        List.of(contributions.properties(), context.getConfiguration().getProperties());
    Optional<War> war =
        Types.isPresent("jakarta.servlet.ServletContext") ? War.of(context) : Optional.empty();
    if (war.isPresent()) {
      return war.get().pipelineFor(properties, contributions);
    }
    ClassLoader loader = Setup.loader();
    Pipeline pipeline =
        Setup.pipeline(SettingSources.gather(loader, properties), contributions, loader);
    pipeline.settings().pages().all().stream()
        .filter(page -> !page.isHandler())
        .forEach(page -> Log.warning(page.key() + " has no effect without a servlet container"));
    return pipeline;
  }
}
