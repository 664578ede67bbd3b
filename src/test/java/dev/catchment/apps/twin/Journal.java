package dev.catchment.apps.twin;

import jakarta.servlet.ServletRequest;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** What the application's own code observed during one request, which a header names. */
public final class Journal {
  public static final String HEADER = "X-Journal";

  /** The note of a failure that some server hides behind a status below 400. */
  public static final String THROWS = "the application throws";

  private static final Map<String, Journal> ALL = new ConcurrentHashMap<>();

  private final List<String> notes = new CopyOnWriteArrayList<>();
  private final Semaphore gate = new Semaphore(0);

  /** Something that the application does. */
  public interface Action {
    void run() throws Exception;
  }

  public static Journal named(String name) {
    return ALL.computeIfAbsent(String.valueOf(name), unused -> new Journal());
  }

  static Journal of(ServletRequest request) {
    return named(((HttpServletRequest) request).getHeader(HEADER));
  }

  public void note(String note) {
    notes.add(note);
  }

  /** Notes that the application is about to throw this. */
  public <E extends Exception> E throwing(E failure) {
    note(THROWS);
    return failure;
  }

  /** Notes a result, or the class of the exception. */
  public void see(String what, Callable<?> observation) {
    try {
      note(what + ": " + observation.call());
    } catch (Exception e) {
      note(what + " threw " + e.getClass().getSimpleName());
    }
  }

  public void attempt(String what, Action action) {
    see(
        what,
        () -> {
          action.run();
          return "done";
        });
  }

  /** Waits until the client has looked at what has arrived so far. */
  public void pause() {
    note("paused");
    try {
      note(gate.tryAcquire(20, TimeUnit.SECONDS) ? "went on" : "was never told to go on");
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Runs on a thread that is not the container's, once the dispatch has returned. */
  public void later(Action action) {
    after(Observer.RETURNED, action);
  }

  void after(String note, Action action) {
    new Thread(
            () -> {
              for (int i = 0; i < 2000 && !notes.contains(note); i++) {
                LockSupport.parkNanos(5_000_000);
              }
              LockSupport.parkNanos(20_000_000);
              try {
                action.run();
              } catch (Exception e) {
                note("the thread threw " + e.getClass().getSimpleName());
              }
            })
        .start();
  }

  /** Shows a journal, and lets its request go on. */
  @WebServlet("/journal")
  public static class Reader extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
        throws IOException {
      Journal journal = named(request.getParameter("name"));
      if (request.getParameter("go") != null) {
        journal.gate.release();
      }
      response
          .getOutputStream()
          .write(String.join("\n", journal.notes).getBytes(StandardCharsets.UTF_8));
    }
  }
}
