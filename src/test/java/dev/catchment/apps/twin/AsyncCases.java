package dev.catchment.apps.twin;

import static dev.catchment.apps.twin.Cases.fails;
import static dev.catchment.apps.twin.Cases.works;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;

/** Asynchronous requests and non-blocking I/O (Servlet 6.0, sections 2.3.3.3, 3.7 and 5.3). */
final class AsyncCases {
  private AsyncCases() {}

  static List<Cases.Case> all() {
    return List.of(
        works(
            "async-identity",
            p -> {
              AsyncContext async = p.request().startAsync();
              Set<AsyncContext> polls = new HashSet<>(Set.of(async));
              p.see(
                  "equal",
                  () -> async.equals(p.request().getAsyncContext()) && polls.contains(async));
              p.see("same", () -> async == p.request().getAsyncContext());

              async.addListener(
                  new Events(p.journal()) {
                    @Override
                    public void onComplete(AsyncEvent event) {
                      p.see("removed", () -> polls.remove(event.getAsyncContext()));
                      super.onComplete(event);
                    }
                  });
              p.journal().later(async::complete);
            }),
        works(
            "async-original",
            p -> {
              AsyncContext async = watch(p, p.request().startAsync());
              p.see("original", async::hasOriginalRequestAndResponse);
              p.see(
                  "same",
                  () -> async.getRequest() == p.request() && async.getResponse() == p.response());
              p.journal().later(async::complete);
            }),
        works(
            "async-supplied",
            p -> {
              AsyncContext async = p.request().startAsync(p.request(), p.response());
              p.see(
                  "same",
                  () -> async.getRequest() == p.request() && async.getResponse() == p.response());
              async.setTimeout(9000);
              p.see("timeout", async::getTimeout);
              p.see(
                  "listener", () -> async.createListener(Events.class).getClass().getSimpleName());
              async.addListener(
                  new Events(p.journal()) {
                    @Override
                    public void onComplete(AsyncEvent event) {
                      p.see("supplied", () -> event.getSuppliedResponse() == p.response());
                      super.onComplete(event);
                    }
                  },
                  p.request(),
                  p.response());
              p.journal().later(async::complete);
            }),
        works(
            "async-write",
            p ->
                later(
                    p,
                    async -> {
                      async.getResponse().getWriter().print("later");
                      async.complete();
                    })),
        works("async-start", p -> later(p, async -> async.start(async::complete))),
        works("async-dispatch", p -> later(p, async -> async.dispatch("/plain/target"))),
        works(
            "async-dispatch-in-context",
            p ->
                later(
                    p, async -> async.dispatch(p.request().getServletContext(), "/plain/target"))),
        works(
            "async-dispatch-to-a-resource",
            p -> later(p, async -> async.dispatch("/api/output/entity/string"))),
        works(
            "async-second-cycle", p -> later(p, async -> async.dispatch("/plain/target?do=again"))),
        works(
            "async-dispatch-supplied",
            p -> {
              AsyncContext async = watch(p, p.request().startAsync(p.request(), p.response()));
              p.journal().later(() -> async.dispatch("/plain/target"));
            }),
        fails(
            "async-dispatch-to-an-error",
            p -> later(p, async -> async.dispatch("/plain/target?do=error"))),
        fails(
            "async-send-error",
            p ->
                later(
                    p,
                    async -> {
                      p.response().sendError(404);
                      async.complete();
                    })),
        fails(
            "async-send-error-then-go-on",
            p -> {
              p.request().startAsync();
              p.journal()
                  .later(
                      () -> {
                        p.response().sendError(404);
                        LockSupport.parkNanos(100_000_000); // time for a page to be sent
                        p.seeState();
                        p.see("method", p.request()::getMethod);
                        p.attempt("complete", () -> p.request().getAsyncContext().complete());
                        p.journal().note(Events.COMPLETED);
                      });
            }),
        fails(
            "async-send-error-and-never-complete",
            p -> {
              watch(p, p.request().startAsync()).setTimeout(1000);
              p.journal().later(() -> p.response().sendError(404));
            }),
        fails(
            "async-send-error-at-once",
            p -> {
              AsyncContext async = watch(p, p.request().startAsync());
              p.response().sendError(404);
              p.see("started", p.request()::isAsyncStarted);
              p.attempt("complete", () -> p.request().getAsyncContext().complete());
              p.see("timeout", async::getTimeout);
            }),
        fails("async-timeout", p -> watch(p, p.request().startAsync()).setTimeout(100)),
        fails(
            "async-timeout-supplied",
            p -> watch(p, p.request().startAsync(p.request(), p.response())).setTimeout(100)),
        fails(
            "async-timeout-sends-error",
            p -> onTimeout(p, async -> ((HttpServletResponse) async.getResponse()).sendError(503))),
        fails(
            "async-timeout-sends-error-to-its-response",
            p -> onTimeout(p, async -> p.response().sendError(503))),
        works(
            "async-timeout-writes",
            p -> onTimeout(p, async -> async.getResponse().getWriter().print("nothing new"))),
        works(
            "async-write-listener",
            p -> {
              AsyncContext async = watch(p, p.request().startAsync());
              ServletOutputStream out = p.response().getOutputStream();
              out.setWriteListener(
                  new WriteListener() {
                    private int left = 40;

                    @Override
                    public void onWritePossible() throws IOException {
                      while (out.isReady()) {
                        if (left-- == 0) {
                          async.complete();
                          return;
                        }
                        out.write(new byte[50_000]);
                      }
                    }

                    @Override
                    public void onError(Throwable thrown) {
                      p.journal().note("write failed");
                    }
                  });
            }),
        works(
            "async-read-listener",
            p -> {
              AsyncContext async = watch(p, p.request().startAsync());
              Uploads.read(
                  p.request(),
                  text -> {
                    p.response().setHeader("X-Read", text);
                    async.complete();
                  });
            }));
  }

  private interface Step {
    void run(AsyncContext async) throws IOException;
  }

  private static AsyncContext watch(Probe p, AsyncContext async) {
    async.addListener(new Events(p.journal()));
    return async;
  }

  private static void later(Probe p, Step step) {
    AsyncContext async = watch(p, p.request().startAsync());
    p.journal().later(() -> step.run(async));
  }

  private static void onTimeout(Probe p, Step step) {
    AsyncContext async = p.request().startAsync();
    async.setTimeout(100);
    async.addListener(
        new Events(p.journal()) {
          @Override
          public void onTimeout(AsyncEvent event) throws IOException {
            step.run(event.getAsyncContext());
            event.getAsyncContext().complete();
          }
        });
  }
}
