package dev.worldsketch.host;

import dev.worldsketch.pass.BiomeTraits;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.NoiseField;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.setting.Setting;
import java.util.List;

/** Seals seams of lava into the rock of rugged biomes, as a surprise for whoever digs. */
final class LavaSeams extends Pass {
    private static final Setting AMOUNT =
            Setting.decimal("lavaSeams.amount", "Lava seams", "The share of rugged rock that is molten.", 0, 0.2, 0.04);

    LavaSeams() {
        super(builder("lavaSeams", "Melting seams")
                .settings(AMOUNT)
                .reads(Layers.BIOMES)
                .edits(Layers.SOLID, Layers.LIQUIDS));
    }

    @Override
    public void run(PassContext context) {
        byte[] biomes = context.read(Layers.BIOMES);
        Mask solid = context.edit(Layers.SOLID);
        short[] liquids = context.edit(Layers.LIQUIDS);
        short lava = (short) context.pack().legend().tileId("lava");
        List<BiomeTraits> traits = context.biomeTraits();
        Mask buried = solid.copy().invert().spread(4).invert();
        NoiseField.Rows noise = NoiseField.of(context.seed(), 40, 8, 2).rows(0, context.width());
        float level = NoiseField.levelExceededBy(context.get(AMOUNT));
        for (int y = 4; y < context.height(); y++) {
            float[] row = noise.row(y);
            for (int x = 4; x < context.width() - 4; x++) {
                int tile = y * context.width() + x;
                if (!buried.get(x, y) || traits.get(biomes[tile]).roughness() < 0.5) continue;
                if (row[x] + 0.2 * context.random(x, y) < level) continue;
                solid.set(x, y, false);
                liquids[tile] = lava;
            }
        }
    }
}
