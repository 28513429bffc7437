import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/**
 * Rewrites the Java 5 classes of the jars that are named as Java 7 classes, with the same instructions. Java keeps no class
 * without stack maps in its start-up archive, and verifies each slowly at every start.
 */
public final class AddStackMaps {
    private AddStackMaps() {}

    public static void main(String[] jars) throws IOException {
        for (String name : jars) {
            Path jar = Path.of(name);
            try (FileSystem zip = FileSystems.newFileSystem(jar);
                    URLClassLoader types =
                            new URLClassLoader(new URL[] {jar.toUri().toURL()});
                    Stream<Path> entries = Files.walk(zip.getPath("/"))) {
                for (Path entry : entries.filter(path -> path.toString().endsWith(".class"))
                        .toList()) {
                    ClassNode code = new ClassNode();
                    new ClassReader(Files.readAllBytes(entry)).accept(code, 0);
                    if (code.version == Opcodes.V1_5) {
                        Files.write(entry, withStackMaps(code, types));
                    }
                }
            }
        }
    }

    private static byte[] withStackMaps(ClassNode code, ClassLoader types) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
            @Override
            protected ClassLoader getClassLoader() {
                return types;
            }
        };
        code.version = Opcodes.V1_7;
        code.accept(writer);
        return writer.toByteArray();
    }
}
