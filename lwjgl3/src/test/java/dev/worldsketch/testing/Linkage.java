package dev.worldsketch.testing;

import java.io.DataInputStream;
import java.io.IOException;
import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds where classes that work with this JVM's libGDX would not link with another version of it. */
public final class Linkage implements AutoCloseable {
    private static final String LIBGDX = "com.badlogic.";
    private static final String VISUI = "com.kotcrab.";

    private record Reference(String owner, String signature) {}

    private final URLClassLoader other;
    private final Map<Class<?>, Map<String, Member>> members = new HashMap<>();

    public Linkage(List<String> classPath) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (String entry : classPath) urls.add(Path.of(entry).toUri().toURL());
        other = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    /** The names of the classes in the folders or jars that these classes came from. */
    public static List<String> classesBeside(Class<?>... anchors) throws IOException, URISyntaxException {
        List<String> names = new ArrayList<>();
        for (Class<?> anchor : anchors) {
            Path source = Path.of(
                    anchor.getProtectionDomain().getCodeSource().getLocation().toURI());
            try (FileSystem jar = Files.isDirectory(source) ? null : FileSystems.newFileSystem(source)) {
                Path root = jar == null ? source : jar.getPath("/");
                try (Stream<Path> files = Files.walk(root)) {
                    files.map(file -> root.relativize(file).toString())
                            .filter(file -> file.endsWith(".class") && !file.contains("-info"))
                            .forEach(
                                    file -> names.add(file.replace(".class", "").replaceAll("[/\\\\]", ".")));
                }
            }
        }
        return names;
    }

    /** Checks these classes, and every class of VisUI whose members any of them use. */
    public List<String> faultsOf(List<String> classes) throws IOException, ClassNotFoundException {
        List<String> faults = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Deque<String> open = new ArrayDeque<>(classes); !open.isEmpty(); ) {
            String name = open.pop();
            if (!seen.add(name)) continue;
            for (Reference reference : referencesOf(name)) {
                if (reference.owner.startsWith(VISUI)) open.add(reference.owner);
                if (reference.owner.startsWith("[") || reference.owner.startsWith("java.")) continue;
                Member before = membersOf(load(reference.owner, Linkage.class.getClassLoader()))
                        .get(reference.signature);
                if (before == null || !before.getDeclaringClass().getName().startsWith(LIBGDX)) continue;
                Member after = membersOf(load(reference.owner, other)).get(reference.signature);
                if (after == null || access(after) != access(before))
                    faults.add(name + " uses " + reference.owner + "." + reference.signature);
            }
            checkOverrides(name, faults);
        }
        return faults;
    }

    private static int access(Member member) {
        return member.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE);
    }

    private void checkOverrides(String name, List<String> faults) throws ClassNotFoundException {
        Class<?> before = load(name, Linkage.class.getClassLoader());
        Class<?> after = load(name, other);
        Set<String> inherited = inheritedBy(before).keySet();
        Set<String> stillInherited = inheritedBy(after).keySet();
        for (Method method : before.getDeclaredMethods()) {
            if (inherited.contains(signatureOf(method)) != stillInherited.contains(signatureOf(method)))
                faults.add(name + "." + method.getName() + " overrides in only one version");
        }
        if (Modifier.isAbstract(after.getModifiers())) return;
        for (Method method : after.getMethods()) {
            if (Modifier.isAbstract(method.getModifiers())) faults.add(name + " lacks " + method);
        }
    }

    private static Class<?> load(String name, ClassLoader loader) throws ClassNotFoundException {
        return Class.forName(name, false, loader);
    }

    private Map<String, Member> inheritedBy(Class<?> type) {
        Map<String, Member> all = new HashMap<>();
        for (Class<?> contract : type.getInterfaces()) all.putAll(membersOf(contract));
        if (type.getSuperclass() != null) all.putAll(membersOf(type.getSuperclass()));
        all.keySet().removeIf(signature -> signature.startsWith("<init>"));
        return all;
    }

    /** By name and descriptor, inherited ones included. */
    private Map<String, Member> membersOf(Class<?> type) {
        if (members.containsKey(type)) return members.get(type);
        Map<String, Member> all = inheritedBy(type);
        for (Field field : type.getDeclaredFields())
            all.put(field.getName() + field.getType().descriptorString(), field);
        for (Executable method : type.getDeclaredMethods()) all.put(signatureOf(method), method);
        for (Executable constructor : type.getDeclaredConstructors()) all.put(signatureOf(constructor), constructor);
        members.put(type, all);
        return all;
    }

    private static String signatureOf(Executable code) {
        Class<?> result = code instanceof Method method ? method.getReturnType() : void.class;
        return (code instanceof Method ? code.getName() : "<init>")
                + MethodType.methodType(result, code.getParameterTypes()).toMethodDescriptorString();
    }

    /** The fields and methods in a class file's constant pool (JVM specification, section 4.4). */
    private List<Reference> referencesOf(String name) throws IOException {
        try (DataInputStream in = new DataInputStream(other.getResourceAsStream(name.replace('.', '/') + ".class"))) {
            in.readLong();
            int count = in.readUnsignedShort();
            String[] texts = new String[count];
            int[] first = new int[count];
            int[] second = new int[count];
            List<Integer> used = new ArrayList<>();
            for (int entry = 1; entry < count; entry++) {
                int tag = in.readUnsignedByte();
                if (tag == 9 || tag == 10 || tag == 11) used.add(entry);
                switch (tag) {
                    case 1 -> texts[entry] = in.readUTF();
                    case 5, 6 -> {
                        in.readLong();
                        entry++;
                    }
                    case 7, 8, 16, 19, 20 -> first[entry] = in.readUnsignedShort();
                    case 15 -> in.readFully(new byte[3]);
                    default -> {
                        first[entry] = in.readUnsignedShort();
                        second[entry] = in.readUnsignedShort();
                    }
                }
            }
            return used.stream()
                    .map(entry -> new Reference(
                            texts[first[first[entry]]].replace('/', '.'),
                            texts[first[second[entry]]] + texts[second[second[entry]]]))
                    .toList();
        }
    }

    @Override
    public void close() throws IOException {
        other.close();
    }
}
