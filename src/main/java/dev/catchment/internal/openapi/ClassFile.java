package dev.catchment.internal.openapi;

import dev.catchment.HttpStatus;
import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.Path;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * What the start of a class file says (JVM specification, section 4.1).
 *
 * @param annotated whether it uses an annotation of a resource, of an application or of a declared
 *     error
 */
record ClassFile(String name, List<String> supertypes, boolean annotated) {

  private static final Set<String> ANNOTATIONS =
      Set.of(
          Path.class.descriptorString(),
          ApplicationPath.class.descriptorString(),
          HttpStatus.class.descriptorString());

  /**
   * Empty for a file that is no class, such as the {@code ._Name.class} that macOS adds to an
   * archive.
   */
  static Optional<ClassFile> parse(byte[] file) {
    try {
      return Optional.of(read(new DataInputStream(new ByteArrayInputStream(file))));
    } catch (IOException | RuntimeException noClass) {
      return Optional.empty();
    }
  }

  private static ClassFile read(DataInputStream in) throws IOException {
    in.skipNBytes(8); // the magic number and the version
    int size = in.readUnsignedShort();
    String[] texts = new String[size];
    int[] classNames = new int[size];
    boolean annotated = false;
    for (int i = 1; i < size; i++) {
      switch (in.readUnsignedByte()) {
        case 1 -> {
          texts[i] = in.readUTF();
          annotated |= ANNOTATIONS.contains(texts[i]);
        }
        case 7 -> classNames[i] = in.readUnsignedShort();
        case 5, 6 -> {
          in.skipNBytes(8);
          i++; // a long or a double takes two entries
        }
        case 8, 16, 19, 20 -> in.skipNBytes(2);
        case 15 -> in.skipNBytes(3);
        default -> in.skipNBytes(4);
      }
    }
    in.skipNBytes(2); // the modifiers
    IntFunction<String> nameAt = entry -> texts[classNames[entry]].replace('/', '.');
    String name = nameAt.apply(in.readUnsignedShort());
    List<String> supertypes = new ArrayList<>(List.of(nameAt.apply(in.readUnsignedShort())));
    for (int interfaces = in.readUnsignedShort(); interfaces > 0; interfaces--) {
      supertypes.add(nameAt.apply(in.readUnsignedShort()));
    }
    return new ClassFile(name, supertypes, annotated);
  }
}
