package dev.worldsketch.generator;

import dev.worldsketch.Size;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pass.BiomeTraits;
import dev.worldsketch.pass.Layer;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.text.Message;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntConsumer;

/** What one pass read and what it made, so that it need not run again while those stay the same. */
record PassRun(
        Size size,
        long seed,
        Map<Setting, Double> settings,
        Map<Layer<?>, Object> inputs,
        Map<Layer<?>, Object> outputs,
        List<Message> notes) {
    /** Narrow enough for the rows of a noise field to stay in the processor's nearest caches. */
    private static final int BLOCK_WIDTH = 512;

    private static final int BLOCK_HEIGHT = 256;

    static Setting seedOffsetOf(Pass pass) {
        return Setting.integer(
                pass.id() + ".seedOffset",
                "Seed offset",
                "Randomises this step again and leaves the others alone.",
                0,
                9999,
                0);
    }

    static long seedOf(Pass pass, long seed, int offset) {
        return Hash.derive(Hash.derive(seed, Hash.ofText(pass.id())), offset);
    }

    static PassRun of(Pass pass, Run run) {
        PassRun record = new PassRun(
                run.recipe.size(),
                run.recipe.seed(),
                new ConcurrentHashMap<>(),
                new HashMap<>(),
                new LinkedHashMap<>(),
                new CopyOnWriteArrayList<>());
        for (Layer<?> layer : pass.reads()) record.inputs.put(layer, run.layers.version(layer));
        pass.run(new Context(pass, run, record));
        return record;
    }

    boolean holdsFor(Run run) {
        return size.equals(run.recipe.size())
                && seed == run.recipe.seed()
                && settings.entrySet().stream()
                        .allMatch(
                                read -> read.getValue() == run.recipe.settings().get(read.getKey()))
                // Masks and maps compare by content, so a pass that made the same again stops the change there.
                && inputs.entrySet().stream()
                        .allMatch(read -> read.getValue().equals(run.layers.version(read.getKey())));
    }

    private static final class Context implements PassContext {
        private final Pass pass;
        private final Run run;
        private final PassRun record;
        private final long seed;

        /** The inputs that have been read, so that a default is made only once. */
        private final Map<Layer<?>, Object> values = new ConcurrentHashMap<>();

        Context(Pass pass, Run run, PassRun record) {
            this.pass = pass;
            this.run = run;
            this.record = record;
            Setting offset = seedOffsetOf(pass);
            double offsetValue = run.recipe.settings().get(offset);
            record.settings.put(offset, offsetValue);
            seed = seedOf(pass, record.seed, (int) offsetValue);
        }

        @Override
        public List<BiomeTraits> biomeTraits() {
            return run.traits;
        }

        @Override
        public int width() {
            return record.size.width();
        }

        @Override
        public int height() {
            return record.size.height();
        }

        @Override
        public Pack pack() {
            return run.pack;
        }

        @Override
        public long seed() {
            return seed;
        }

        @Override
        public double get(Setting setting) {
            return record.settings.computeIfAbsent(setting, run.recipe.settings()::get);
        }

        @Override
        public <T> T read(Layer<T> layer) {
            checkRead(layer);
            Object output = record.outputs.get(layer);
            return layer.cast(output != null ? output : values.computeIfAbsent(layer, run.layers::get));
        }

        @Override
        public <T> T edit(Layer<T> layer) {
            checkRead(layer);
            if (!record.outputs.containsKey(layer)) write(layer, run.layers.getForEditing(layer));
            return read(layer);
        }

        @Override
        public <T> void write(Layer<T> layer, T value) {
            if (!pass.writes().contains(layer)) throw undeclared(layer, "writes()");
            record.outputs.put(layer, value);
        }

        private void checkRead(Layer<?> layer) {
            if (!record.inputs.containsKey(layer)) throw undeclared(layer, "reads()");
        }

        private IllegalStateException undeclared(Layer<?> layer, String method) {
            return new IllegalStateException(
                    "pass '" + pass.id() + "' must name the layer '" + layer + "' in " + method);
        }

        @Override
        public void note(String sentence) {
            note(Message.of(sentence));
        }

        @Override
        public void note(CharSequence sentence) {
            record.notes.add(Message.of(sentence));
        }

        @Override
        public void forEachBlock(Block work) {
            int columns = (width() + BLOCK_WIDTH - 1) / BLOCK_WIDTH;
            forEach(columns * ((height() + BLOCK_HEIGHT - 1) / BLOCK_HEIGHT), block -> {
                int x = block % columns * BLOCK_WIDTH;
                int y = block / columns * BLOCK_HEIGHT;
                work.run(x, y, Math.min(width(), x + BLOCK_WIDTH), Math.min(height(), y + BLOCK_HEIGHT));
            });
        }

        @Override
        public void forEach(int count, IntConsumer work) {
            run.parallel.forEach(count, index -> {
                checkCancelled();
                work.accept(index);
            });
        }

        @Override
        public void checkCancelled() {
            run.checkCancelled();
        }
    }
}
