package dev.worldsketch.pass;

import dev.worldsketch.internal.io.Phrases;
import dev.worldsketch.setting.Coupling;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.text.Message;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * One step of generation.
 *
 * <pre>{@code
 * Pass flag = Pass.builder("flag", "Raising a flag")
 *         .edits(Layers.OBJECTS)
 *         .build(context -> context.edit(Layers.OBJECTS).add(new WorldObject("flag", 5, 5)));
 * }</pre>
 *
 * <p>A pass keeps no state between runs, and takes all its randomness from {@link PassContext#seed()}: given the same
 * layers and settings it must give the same result, or reruns would differ from fresh runs. It may run on any thread,
 * beside neighbours in the list with which it shares no written layer.
 */
public abstract class Pass {
    private final String id;
    private final String label;
    private final List<Setting> settings;
    private final List<Layer<?>> reads;
    private final List<Layer<?>> writes;
    private final List<Coupling> couplings;

    /**
     * Declares a pass. {@link #builder} does the same with each list named.
     *
     * @param id a stable name such as "caves"; it seeds the pass, and is the group of its {@code seedOffset} setting
     * @param label what it is doing, for a progress bar
     * @param reads the layers that it needs, those that it edits included; earlier passes must have written them
     * @param writes the layers that it makes or edits
     */
    protected Pass(String id, String label, List<Setting> settings, List<Layer<?>> reads, List<Layer<?>> writes) {
        this(id, label, settings, reads, writes, List.of());
    }

    private Pass(
            String id,
            String label,
            List<Setting> settings,
            List<Layer<?>> reads,
            List<Layer<?>> writes,
            List<Coupling> couplings) {
        this.id = id;
        this.label = label;
        this.settings = List.copyOf(settings);
        this.reads = List.copyOf(reads);
        this.writes = List.copyOf(writes);
        this.couplings = List.copyOf(couplings);
    }

    /**
     * Declares a subclass by a builder.
     *
     * @since 0.2.0
     */
    protected Pass(Builder declared) {
        this(
                declared.id,
                declared.label,
                declared.settings,
                List.copyOf(declared.reads),
                List.copyOf(declared.writes),
                declared.couplings);
    }

    /**
     * Starts to declare a pass.
     *
     * @param id a stable name such as "caves"; it seeds the pass, and is the group of its {@code seedOffset} setting
     * @param label what it is doing, for a progress bar
     * @since 0.2.0
     */
    public static Builder builder(String id, String label) {
        return new Builder(id, label);
    }

    /**
     * Collects what a pass declares. Each method adds to the earlier calls. Those for layers are named after the
     * method of {@link PassContext} that they permit.
     *
     * @since 0.2.0
     */
    public static final class Builder {
        private final String id;
        private final String label;
        private final List<Setting> settings = new ArrayList<>();
        private final Set<Layer<?>> reads = new LinkedHashSet<>();
        private final Set<Layer<?>> writes = new LinkedHashSet<>();

        private final List<Coupling> couplings = new ArrayList<>();

        private Builder(String id, String label) {
            this.id = id;
            this.label = label;
        }

        /** Settings that the pass offers to recipes, policies and the studio. */
        public Builder settings(Setting... offered) {
            Collections.addAll(settings, offered);
            return this;
        }

        /** Settings that could undo a policy's limit on another, each in this way. Any of them may belong to another pass. */
        public Builder couples(Setting limited, Coupling.Kind kind, Setting... others) {
            for (Setting other : others) couplings.add(new Coupling(limited.key(), other.key(), kind));
            return this;
        }

        /** Layers that it only looks at. */
        public Builder reads(Layer<?>... layers) {
            Collections.addAll(reads, layers);
            return this;
        }

        /** Layers that it looks at and changes. */
        public Builder edits(Layer<?>... layers) {
            return reads(layers).writes(layers);
        }

        /** Layers that it makes from nothing, in place of any earlier value. */
        public Builder writes(Layer<?>... layers) {
            Collections.addAll(writes, layers);
            return this;
        }

        /** The pass that does this work. */
        public Pass build(Consumer<PassContext> work) {
            return new Pass(this) {
                @Override
                public void run(PassContext context) {
                    work.accept(context);
                }
            };
        }
    }

    /** Does the work, on the layers that were declared. What it throws ends the run, and reaches the caller. */
    public abstract void run(PassContext context);

    public final String id() {
        return id;
    }

    public final String label() {
        return label;
    }

    /**
     * Its label in any language. The key is {@code pass.ID}.
     *
     * @since 0.2.0
     */
    public final Message labelMessage() {
        return Phrases.translatable("pass." + id, label);
    }

    public final List<Setting> settings() {
        return settings;
    }

    /**
     * The ways in which its settings could undo a policy's limits. By default, those given to {@link Builder#couples}.
     *
     * @since 0.2.0
     */
    public List<Coupling> couplings() {
        return couplings;
    }

    public final List<Layer<?>> reads() {
        return reads;
    }

    public final List<Layer<?>> writes() {
        return writes;
    }
}
