package dev.worldsketch.pass;

import java.util.function.UnaryOperator;

/** Names something that passes hand on to each other. Two layers are the same only if they are the same object. */
public final class Layer<T> {
    private final String id;
    private final String label;
    private final Class<?> type;
    private final UnaryOperator<T> copier;

    private Layer(String id, String label, Class<?> type, UnaryOperator<T> copier) {
        if (!id.matches("[A-Za-z][\\w-]*"))
            throw new IllegalArgumentException("a layer's id must be a plain word, not " + id);
        this.id = id;
        this.label = label;
        this.type = type;
        this.copier = copier;
    }

    /** A yes or no for each tile. Every such layer can be shown as an overlay. */
    public static Layer<Mask> mask(String id, String label) {
        return new Layer<>(id, label, Mask.class, Mask::copy);
    }

    /** Any other value. The copier is called before a pass edits a value that is kept for reruns. */
    public static <T> Layer<T> of(String id, Class<? super T> type, UnaryOperator<T> copier) {
        return new Layer<>(id, id, type, copier);
    }

    public String id() {
        return id;
    }

    public String label() {
        return label;
    }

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
