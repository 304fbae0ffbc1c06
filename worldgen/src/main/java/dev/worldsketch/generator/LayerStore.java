package dev.worldsketch.generator;

import dev.worldsketch.Size;
import dev.worldsketch.pass.Layer;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The current value of each layer during one run. */
final class LayerStore {
    /** Stands for a default value. That is made only when it is used, and is unchanged from one run to the next. */
    private static final Object UNWRITTEN = new Object();

    private final Map<Layer<?>, Object> written = new LinkedHashMap<>();
    private final Size size;
    private final boolean remembered;

    /** @param remembered whether values are kept for reruns, and so must be copied before they are changed */
    LayerStore(Size size, boolean remembered) {
        this.size = size;
        this.remembered = remembered;
    }

    /** The layers that decide what a pass sees: those that it reads, and the caves that the tunnelled caves start as. */
    static List<Layer<?>> sourcesOf(Pass pass) {
        return pass.reads().contains(Layers.TUNNELLED_CAVES)
                ? Stream.concat(pass.reads().stream(), Stream.of(Layers.CAVES)).toList()
                : pass.reads();
    }

    void put(Layer<?> layer, Object value) {
        written.put(layer, value);
    }

    boolean isWritten(Layer<?> layer) {
        return written.containsKey(layer);
    }

    /** Equal in two runs only if the layer holds the same in both. */
    Object version(Layer<?> layer) {
        Object value = written.get(layer);
        if (value != null) return value;
        if (layer.equals(Layers.TUNNELLED_CAVES)) return version(Layers.CAVES);
        if (layer.hasDefault()) return UNWRITTEN;
        throw new IllegalStateException("no pass wrote the layer '" + layer + "'");
    }

    /** A value that must not be changed. A default is made anew at each call. */
    <T> T get(Layer<T> layer) {
        Object value = version(layer);
        return UNWRITTEN.equals(value) ? layer.newDefault(size) : layer.cast(value);
    }

    /** A value that may be changed. */
    <T> T getForEditing(Layer<T> layer) {
        boolean shared = isWritten(layer) ? remembered : !UNWRITTEN.equals(version(layer));
        return shared ? layer.copy(get(layer)) : get(layer);
    }

    /** Every mask that was written, in the order of writing. */
    Map<Layer<?>, Mask> masks() {
        Map<Layer<?>, Mask> masks = new LinkedHashMap<>();
        written.forEach((layer, value) -> {
            if (value instanceof Mask mask) masks.put(layer, mask);
        });
        return masks;
    }
}
