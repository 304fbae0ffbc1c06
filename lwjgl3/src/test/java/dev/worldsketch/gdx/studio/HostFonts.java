package dev.worldsketch.gdx.studio;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.freetype.FreeTypeFontGenerator;
import com.badlogic.gdx.utils.Disposable;
import dev.worldsketch.testing.Checkout;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** FreeType fonts from the system's packages, which gain their glyphs as they are needed. */
final class HostFonts implements Disposable {
    private static final Path CYRILLIC = Path.of("/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf");
    private static final Path JAPANESE = Path.of("/usr/share/fonts/truetype/motoya-l-cedar/MTLc3m.ttf");

    private final List<Disposable> owned = new ArrayList<>();

    HostFonts() {
        Checkout.require(
                Files.exists(CYRILLIC) && Files.exists(JAPANESE), "install fonts-dejavu-core and fonts-motoya-l-cedar");
    }

    BitmapFont cyrillic(int size) {
        return font(CYRILLIC, size);
    }

    BitmapFont japanese(int size) {
        return font(JAPANESE, size);
    }

    private BitmapFont font(Path file, int size) {
        FreeTypeFontGenerator generator = new FreeTypeFontGenerator(new FileHandle(file.toFile()));
        FreeTypeFontGenerator.FreeTypeFontParameter parameter = new FreeTypeFontGenerator.FreeTypeFontParameter();
        parameter.size = size;
        parameter.incremental = true;
        parameter.characters = "\0";
        parameter.minFilter = Texture.TextureFilter.Linear;
        parameter.magFilter = Texture.TextureFilter.Linear;
        BitmapFont font = generator.generateFont(parameter);
        owned.add(font);
        owned.add(generator);
        return font;
    }

    @Override
    public void dispose() {
        owned.forEach(Disposable::dispose);
    }
}
