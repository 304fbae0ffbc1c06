package dev.worldsketch.manual;

import dev.worldsketch.gdx.studio.HostedStudioPictures;
import dev.worldsketch.gdx.studio.StudioPictures;
import dev.worldsketch.gdx.studio.TutorialPictures;
import dev.worldsketch.testing.Checkout;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Makes the pictures in docs/images: {@code all}, or those that are named. Each class of {@link #GROUPS} is made once, and
 * only if one of its pictures is wanted, so its pictures share their worlds and their window.
 */
public final class ManualPictures {
    private static final List<Class<?>> GROUPS = List.of(
            SketchPictures.class,
            StagePictures.class,
            LandformPictures.class,
            PlacePictures.class,
            PackPictures.class,
            WfcPictures.class,
            PlayPictures.class,
            StudioPictures.class,
            TutorialPictures.class,
            HostedStudioPictures.class,
            ExampleGamePictures.class);

    private ManualPictures() {}

    public static void main(String[] arguments) throws Exception {
        System.setProperty("java.awt.headless", "true");
        Set<String> wanted = new TreeSet<>(List.of(String.join(",", arguments).split(",")));
        if (wanted.remove("all")) wanted.addAll(names());
        if (!names().containsAll(wanted)) {
            System.err.println("Name 'all', or some of: " + String.join(",", names()));
            System.exit(2);
        }
        List<String> failed = new ArrayList<>();
        for (Class<?> group : GROUPS) {
            Map<String, Method> makers = makersIn(group);
            makers.keySet().retainAll(wanted);
            if (makers.isEmpty()) continue;
            Object instance = group.getDeclaredConstructor().newInstance();
            makers.forEach((name, maker) -> {
                if (!make(name, maker, instance)) failed.add(name);
            });
            if (instance instanceof AutoCloseable window) window.close();
        }
        if (!failed.isEmpty()) System.err.println("Not made: " + String.join(",", failed));
        System.exit(failed.isEmpty() ? 0 : 1);
    }

    /** A failure is printed and the run goes on, since the other pictures take minutes. */
    private static boolean make(String name, Method maker, Object group) {
        try {
            maker.setAccessible(true);
            Object picture = maker.getParameterCount() == 0 ? maker.invoke(group) : maker.invoke(group, name);
            Path file = Checkout.file("docs/images").resolve(name);
            ImageFiles.write((BufferedImage) picture, file);
            System.out.println(name + ": " + Files.size(file) / 1024 + " KiB");
            return true;
        } catch (ReflectiveOperationException | IOException failure) {
            System.err.println(name + " failed:");
            (failure.getCause() == null ? failure : failure.getCause()).printStackTrace();
            return false;
        }
    }

    /** Every picture that has a maker. */
    static Set<String> names() {
        Set<String> names = new TreeSet<>();
        for (Class<?> group : GROUPS) names.addAll(makersIn(group).keySet());
        return names;
    }

    private static Map<String, Method> makersIn(Class<?> group) {
        Map<String, Method> makers = new TreeMap<>();
        for (Method method : group.getDeclaredMethods()) {
            Makes makes = method.getAnnotation(Makes.class);
            if (makes == null) continue;
            for (String name : makes.value()) makers.put(name, method);
        }
        return makers;
    }

    /** An empty folder in the build's output, for the files that a maker needs. */
    public static Path scratchFolder() throws IOException {
        return Files.createTempDirectory(Files.createDirectories(Checkout.file("lwjgl3/target/pictures")), "");
    }
}
