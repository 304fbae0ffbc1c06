package dev.worldsketch.gdx.play;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Disposable;
import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.internal.files.Pictures;
import dev.worldsketch.gdx.internal.graphics.PixelTexture;
import dev.worldsketch.gdx.internal.graphics.PlayArt;
import dev.worldsketch.gdx.internal.play.Adventure;
import dev.worldsketch.gdx.internal.play.Quest;
import dev.worldsketch.gdx.physics.Player;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.world.WorldObject;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Draws what moves or stands in the world but is no tile: the player, the spawn's flag, relics and flying chips. */
final class Actors implements Disposable {
    // The first frame of each of the player's animations.
    private static final int IDLE = 0;
    private static final int RUN = 2;
    private static final int JUMP = 8;
    private static final int FALL = 9;
    private static final int CLIMB = 10;
    private static final int SWIM = 12;
    private static final int DIG = 14;

    private static final int FRAMES = 16;
    private static final String PACKS_SHEET = "play/player.png";
    private static final float SWING_SECONDS = 0.24f;
    private static final float CHIP_SECONDS = 0.5f;

    /** The side of a relic, in tiles. */
    private static final float GEM = 0.5f;

    private record Chip(float x, float y, float speedX, float speedY, int colour, float born) {}

    private final Texture sheet;
    private final Texture pick = PlayArt.load("pick");
    private final Texture flag = PlayArt.load("spawn");
    private final Texture white = PlayArt.white();
    private final Deque<Chip> chips = new ArrayDeque<>();
    private final Color tint = new Color();
    private float time;
    private float swingEnd;
    private int facing = 1;

    Actors(Pack pack) {
        sheet = sheetOf(pack);
    }

    /** A picture that cannot be read is passed over, since an older pack may keep another game's file at that path. */
    private static Texture sheetOf(Pack pack) {
        try {
            return pack.file(PACKS_SHEET)
                    .map(file -> PixelTexture.managed(() -> Pictures.decode(file)))
                    .orElseGet(() -> PlayArt.load("player"));
        } catch (BadInputException unreadable) {
            Gdx.app.error("Worldsketch", PACKS_SHEET + " is not used: " + unreadable.getMessage());
            return PlayArt.load("player");
        }
    }

    void advance(float seconds, Player player) {
        time += seconds;
        if (time >= swingEnd && Math.abs(player.speedX()) > 1) facing = player.speedX() > 0 ? 1 : -1;
        while (!chips.isEmpty() && time - chips.element().born > CHIP_SECONDS) chips.remove();
    }

    void swing(boolean toTheRight) {
        facing = toTheRight ? 1 : -1;
        if (time >= swingEnd) swingEnd = time + SWING_SECONDS;
    }

    void shatter(int x, int y, Tile tile) {
        for (int i = 0; i < 7; i++) {
            chips.add(new Chip(
                    x + MathUtils.random(),
                    y + MathUtils.random(),
                    MathUtils.random(-4f, 4f),
                    MathUtils.random(2f, 9f),
                    tile.colour(),
                    time));
        }
    }

    void draw(Batch batch, Adventure adventure, Vector2 feet) {
        Player player = adventure.player();
        WorldObject spawn = adventure.world().spawn();
        int frameWidth = sheet.getWidth() / FRAMES;
        drawRelics(batch, adventure.quest().relics(Quest.Stage.HOME), spawn.x() - 0.5f, spawn.y() + 3.6f);
        drawRelics(batch, adventure.quest().relics(Quest.Stage.CARRIED), feet.x, feet.y + player.height() + 0.8f);
        batch.draw(flag, spawn.x() - 1f, (float) spawn.y(), 1, 2);
        float width = (float) player.width();
        float height = (float) player.height();
        batch.draw(
                sheet,
                feet.x - width / 2,
                feet.y - 0.03f,
                width,
                height,
                frameWidth * frame(player),
                0,
                frameWidth,
                sheet.getHeight(),
                facing < 0,
                false);
        if (time < swingEnd) {
            float angle = MathUtils.lerp(-70, 50, (swingEnd - time) / SWING_SECONDS);
            batch.draw(
                    pick,
                    feet.x + facing * width * 0.25f,
                    feet.y + height * 0.45f,
                    0,
                    0,
                    1.25f,
                    1.25f,
                    (float) facing,
                    1,
                    facing * angle,
                    0,
                    0,
                    16,
                    16,
                    false,
                    false);
        }
        for (Chip chip : chips) {
            float age = time - chip.born;
            batch.setColor(tint.set(chip.colour << 8 | 0xFF));
            batch.draw(white, chip.x + chip.speedX * age, chip.y + (chip.speedY - 22 * age) * age, 0.19f, 0.19f);
        }
    }

    /** Gems that circle above a point. */
    private void drawRelics(Batch batch, List<Quest.Relic> relics, float x, float y) {
        float radius = (float) Math.sqrt(relics.size() - 1.0) * GEM;
        for (int index = 0; index < relics.size(); index++) {
            float angle = time + MathUtils.PI2 * index / relics.size();
            float left = x + radius * MathUtils.cos(angle) - GEM / 2;
            float bottom = y + (0.15f + radius / 3) * MathUtils.sin(angle) - GEM / 2;
            batch.setColor(tint.set(relics.get(index).item().colour() << 8 | 0xFF));
            batch.draw(white, left, bottom, GEM / 2, GEM / 2, GEM, GEM, 1, 1, 45, 0, 0, 1, 1, false, false);
        }
        batch.setColor(Color.WHITE);
    }

    private int frame(Player player) {
        if (time < swingEnd) return swingEnd - time > SWING_SECONDS / 2 ? DIG : DIG + 1;
        return switch (player.state()) {
            case STANDING ->
                Math.abs(player.speedX()) > 1 ? RUN + (int) (time * 14) % 6 : IDLE + (int) (time * 1.5f) % 2;
            case AIRBORNE -> player.speedY() > 0 ? JUMP : FALL;
            case CLIMBING -> CLIMB + ((int) player.y() & 1);
            case SWIMMING -> SWIM + (int) (time * 4) % 2;
            case FLYING -> JUMP;
        };
    }

    @Override
    public void dispose() {
        List.of(sheet, pick, flag, white).forEach(Texture::dispose);
    }
}
