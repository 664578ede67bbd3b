package dev.catchment.support;

import dev.catchment.internal.pipeline.Progress;
import dev.catchment.internal.pipeline.Transport;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.request.RequestTarget;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.ext.Providers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The facts of a request and of its response, set by a test of the pipeline. */
public final class FakeRequest implements Request, Transport {
  private final Map<String, List<String>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final String path;
  public String method = "GET";
  public Object body;
  public boolean bodyMissing;
  public boolean anonymous = true;
  public Providers providers;
  public ResourceInfo resource;
  public Progress progress = Progress.UNTOUCHED;
  public int responseStatus = 200;
  public boolean canCut = true;

  public FakeRequest() {
    this("/orders");
  }

  public FakeRequest(String path) {
    this.path = path;
  }

  public FakeRequest with(String header, String value) {
    headers.put(header, List.of(value));
    return this;
  }

  @Override
  public RequestTarget target() {
    return new RequestTarget(method, "http://127.0.0.1", path, null);
  }

  @Override
  public String header(String name) {
    return headers.containsKey(name) ? headers.get(name).get(0) : null;
  }

  @Override
  public Map<String, List<String>> headers() {
    return headers;
  }

  @Override
  public boolean isAnonymous() {
    return anonymous;
  }

  @Override
  public Optional<ResourceInfo> resource() {
    return Optional.ofNullable(resource);
  }

  @Override
  public Optional<Providers> providers() {
    return Optional.ofNullable(providers);
  }

  @Override
  public Object body() {
    return body;
  }

  @Override
  public boolean isBodyMissing() {
    return bodyMissing;
  }

  @Override
  public int status() {
    return responseStatus;
  }

  @Override
  public boolean hasBodyOfResource() {
    return progress == Progress.BEGUN;
  }

  @Override
  public boolean cut() {

    return canCut;
  }
}
