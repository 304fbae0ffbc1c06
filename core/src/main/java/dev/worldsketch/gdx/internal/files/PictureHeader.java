package dev.worldsketch.gdx.internal.files;

import dev.worldsketch.gdx.internal.decode.PictureFile;

/** A picture's size once upright, which is known before any pixel is decoded. */
record PictureHeader(long width, long height) {
    static PictureHeader of(byte[] file) {
        PictureFile picture = Pictures.open(file);
        return new PictureHeader(picture.width(), picture.height());
    }
}
