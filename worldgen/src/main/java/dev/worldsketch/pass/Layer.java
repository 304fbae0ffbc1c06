package dev.worldsketch.pass;

import dev.worldsketch.Size;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Names something that passes hand on to each other. Two layers are the same only if they are the same object. */
public final class Layer<T> {
    private final String id;
    private final String label;
    private final Class<?> type;
    private final UnaryOperator<T> copier;
    private final @Nullable Function<Size, T> defaultValue;

    private Layer(
            String id, String label, Class<?> type, UnaryOperator<T> copier, @Nullable Function<Size, T> defaultValue) {
        if (!id.matches("[A-Za-z][\\w-]*"))
            throw new IllegalArgumentException("a layer's id must be a plain word, not " + id);
        this.id = id;
        this.label = label;
        this.type = type;
        this.copier = copier;
        this.defaultValue = defaultValue;
    }

    /** A yes or no for each tile. Every such layer can be shown as an overlay. */
    public static Layer<Mask> mask(String id, String label) {
        return new Layer<>(id, label, Mask.class, Mask::copy, null);
    }

    /**
     * A mask that is empty until a pass writes it.
     *
     * @since 0.2.0
     */
    public static Layer<Mask> emptyMask(String id, String label) {
        return mask(id, label).withDefault(size -> new Mask(size.width(), size.height()));
    }

    /** Any other value. The copier is called before a pass edits a value that is kept for reruns. */
    public static <T> Layer<T> of(String id, Class<? super T> type, UnaryOperator<T> copier) {
        return new Layer<>(id, id, type, copier, null);
    }

    /**
     * A new layer like this one, which has a value before any pass writes it. So the passes that read it still work when
     * those that write it are removed.
     *
     * @param value makes a new value at each call, for a world of a size
     * @since 0.2.0
     */
    public Layer<T> withDefault(Function<Size, T> value) {
        return new Layer<>(id, label, type, copier, value);
    }

    /**
     * Whether it may be read before any pass has written it.
     *
     * @since 0.2.0
     */
    public boolean hasDefault() {
        return defaultValue != null;
    }

    /**
     * What it holds before any pass has written it.
     *
     * @throws IllegalStateException if it has no default
     * @since 0.2.0
     */
    public T newDefault(Size size) {
        if (defaultValue == null) throw new IllegalStateException("the layer '" + id + "' has no default");
        return defaultValue.apply(size);
    }

    public String id() {
        return id;
    }

    public String label() {
        return label;
    }

    /** A copy that can be changed without changing the value. */
    public T copy(T value) {
        return copier.apply(value);
    }

    /** A value that was stored under this layer, with its type again. */
    @SuppressWarnings("unchecked")
    public T cast(Object value) {
        return (T) type.cast(value);
    }

    @Override
    public String toString() {
        return id;
    }
}
