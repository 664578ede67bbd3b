package dev.catchment.internal.response;

import dev.catchment.Problem;
import dev.catchment.internal.core.render.Body;
import dev.catchment.internal.core.render.Format;
import dev.catchment.internal.core.report.Failure;
import dev.catchment.internal.core.settings.Pages.Page;
import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.pipeline.Pipeline;
import dev.catchment.internal.pipeline.Reply;
import jakarta.annotation.Priority;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.File;
import java.io.InputStream;
import java.util.Objects;

/** Chooses between a page, JSON, XML, HTML and text. */
@Priority(10)
public final class FormFilter extends ReplyFilter {
  @Override
  public void apply(Reply reply, Exchange exchange) {
    Failure failure = exchange.failure();
    Pipeline pipeline = exchange.pipeline();
    if (failure == null) {
      return;
    }
    Format format = Format.choose(exchange.header("Accept"));
    boolean browser = format == Format.HTML;
    Page page = HandlerFilter.page(reply, exchange).filter(p -> !p.isHandler()).orElse(null);
    boolean forward =
        page != null
            && (browser || pipeline.settings().pagesForAll())
            && !(browser && pipeline.writer().reveals(failure));
    MultivaluedMap<String, Object> headers = reply.headers();
    if (reply.entity() instanceof Problem || page != null) {
      headers.add("Vary", "Accept, Accept-Language");
    }
    Body body;
    if (reply.entity() instanceof Problem problem) {
      body = pipeline.writer().write(problem, format, failure, exchange);
      headers.putSingle("Content-Language", failure.context().language().locale().toLanguageTag());
    } else if (forward) {
      body = Body.of(Format.TEXT, Objects.toString(reply.entity(), ""));
    } else {
      labelEntity(reply);
      exchange.transport().restart(reply.status());
      return;
    }
    reply.setEntity(body.bytes());
    headers.putSingle("Content-Type", body.type());
    headers.remove("Content-Length");
    headers.remove("Content-Encoding");
    headers.remove("Content-Disposition");
    exchange.transport().deliver(reply, body, page != null && forward ? page.target() : null);
  }

  /** A filter, handler or mapper that names no media type is not bound by {@code @Produces}. */
  public static void labelEntity(Reply reply) {
    Object entity = reply.entity();
    if (reply.status() == 304) {
      reply.setEntity(null);
    } else if (entity != null && !reply.headers().containsKey("Content-Type")) {
      boolean bytes =
          entity instanceof byte[]
              || entity instanceof InputStream
              || entity instanceof File
              || entity instanceof StreamingOutput;
      MediaType other =
          bytes ? MediaType.APPLICATION_OCTET_STREAM_TYPE : MediaType.APPLICATION_JSON_TYPE;
      reply
          .headers()
          .putSingle("Content-Type", entity instanceof String ? Format.TEXT.mediaType() : other);
    }
  }
}
