package dev.worldsketch.painter;

import java.util.List;

/** Small things that lie on the ground, alone or in pairs. */
final class Trinkets {
    static final List<String> MUSHROOMS = List.of("""
            ...2222...
            .22554432.
            245g443g31
            2444333321
            13g33g3221
            .11111110.
            ....cb....
            ....ec....
            ....ec....
            ...eedb...
            """, ".2222. 25g431 2433g1 .1110. ..eb.. ..ec..");
    static final List<String> SHARDS = List.of("""
            ....5.....
            ...563....
            ..56431...
            ..56431...
            ..54421...
            ..54421..5
            5.54421.53
            5444321542
            .534321431
            .443214321
            ..4321321.
            ..3211210.
            """, "..5.. .563. .5431 .5421 .4421 .4321 .3210");
    static final List<String> PEBBLES =
            List.of("..2222... .255431.. 24443321. 243332210 .1111100.", ".221. 25431 13210");
    private static final String SIGNPOST = """
            ......aaaa......
            .aaaaaaaaaaaaaa.
            agggggggggggggfa
            agff33ffff33ffea
            affff33ff32fffea
            aeefff3332ffffea
            afffff3332ffeeea
            affff32ff32fffea
            afff22ffff22ffea
            aeeeeeeeeeeeedda
            .aaaaaaaaaaaaaa.
            ......abba......
            ......adca......
            ......adca......
            ......adca......
            .....aadcaa.....
            """;
    private static final Ramp STALK = new Ramp(0xE4DCC4);

    private Trinkets() {}

    /** Takes the large and the small form of a thing. */
    static Picture group(List<String> forms, Ramp ramp, Grain grain) {
        Picture large = Sprite.of(forms.get(0), ramp, STALK);
        Picture small = Sprite.of(forms.get(1), ramp, STALK);
        Picture picture = Picture.tile();
        int[] largeAt = {3, 0, -1, 6};
        int[] smallAt = {-1, 10, 2, 0};
        if (largeAt[grain.variant()] >= 0) {
            picture.draw(large, largeAt[grain.variant()], Tile.SIZE - large.height);
        } else {
            picture.draw(small, 9, Tile.SIZE + 1 - small.height);
        }
        if (smallAt[grain.variant()] >= 0) {
            picture.draw(small, smallAt[grain.variant()], Tile.SIZE - small.height);
        }
        return picture;
    }

    static Picture signpost(Ramp paint, Grain grain) {
        return Sprite.of(SIGNPOST, paint, new Ramp(Ramp.mix(0xA87844, 0x9C8058, grain.variant() / 3.0), 1.5));
    }
}
