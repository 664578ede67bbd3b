package dev.catchment.servers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** The folder that a server takes deployments from, and how it tells what became of one. */
interface DropFolder {
  Path path();

  /**
   * Whether it has taken the archive; empty until it has decided. The log is that since the drop.
   */
  Optional<Boolean> took(String archive, String log);

  boolean removed(String archive, String log);

  /** Forgets the answers about an earlier archive of this name. */
  default void clear(String archive) throws IOException {}

  /** It answers with a file whose name has one of these endings. */
  record Markers(Path path, String deployed, String failed, String undeployed)
      implements DropFolder {
    @Override
    public Optional<Boolean> took(String archive, String log) {
      return has(archive + deployed) || has(archive + failed)
          ? Optional.of(has(archive + deployed))
          : Optional.empty();
    }

    @Override
    public boolean removed(String archive, String log) {
      return has(archive + undeployed);
    }

    @Override
    public void clear(String archive) throws IOException {
      Files.deleteIfExists(path.resolve(archive + undeployed));
    }

    private boolean has(String file) {
      return Files.exists(path.resolve(file));
    }
  }

  /** It answers in its log. In the patterns, NAME is the archive's name without its ending. */
  record Records(Path path, String done, String failed, String undeployed) implements DropFolder {
    @Override
    public Optional<Boolean> took(String archive, String log) {
      return has(done, archive, log) ? Optional.of(!has(failed, archive, log)) : Optional.empty();
    }

    @Override
    public boolean removed(String archive, String log) {
      return has(undeployed, archive, log);
    }

    private static boolean has(String pattern, String archive, String log) {
      String name = archive.substring(0, archive.lastIndexOf('.'));
      return Pattern.compile(pattern.replace("NAME", Pattern.quote(name))).matcher(log).find();
    }
  }
}
