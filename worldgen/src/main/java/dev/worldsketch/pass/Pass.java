package dev.worldsketch.pass;

import dev.worldsketch.setting.Setting;
import java.util.List;

/**
 * One step of generation. A pass keeps no state between runs, and takes all its chance from {@link PassContext#seed()}:
 * given the same layers and settings it must give the same result, or reruns would differ from fresh runs. It may run on any thread, beside neighbours in the list with which it shares no written layer.
 */
public abstract class Pass {
    private final String id;
    private final String label;
    private final List<Setting> settings;
    private final List<Layer<?>> reads;
    private final List<Layer<?>> writes;

    /**
     * Declares a pass.
     *
     * @param id a stable name such as "caves"; it seeds the pass, and is the group of its {@code seedOffset} setting
     * @param label what it is doing, for a progress bar
     * @param reads the layers that it needs, those that it edits included; earlier passes must have written them
     * @param writes the layers that it makes or edits
     */
    protected Pass(String id, String label, List<Setting> settings, List<Layer<?>> reads, List<Layer<?>> writes) {
        this.id = id;
        this.label = label;
        this.settings = List.copyOf(settings);
        this.reads = List.copyOf(reads);
        this.writes = List.copyOf(writes);
    }

    public abstract void run(PassContext context);

    public final String id() {
        return id;
    }

    public final String label() {
        return label;
    }

    public final List<Setting> settings() {
        return settings;
    }

    public final List<Layer<?>> reads() {
        return reads;
    }

    public final List<Layer<?>> writes() {
        return writes;
    }
}
