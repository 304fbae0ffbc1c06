package dev.worldsketch.painter;

/** The spawn flag and the pick. */
final class Props {
    private static final int INK = 0xFF2B1D2E;
    private static final Ramp WOOD = new Ramp(0xA8743E);
    private static final Ramp STEEL = new Ramp(0xA4B0C4);
    private static final Ramp GOLD = new Ramp(0xF2B630);
    private static final String PICK = """
            ...455554.....
            .4544444554.e.
            ...2222344ed..
            .......2345c..
            .......e2345..
            ......ec.2344.
            .....ec...244.
            ....ec....243.
            ...ec.....243.
            ..ec......243.
            .ec.......23..
            db.........3..
            """;
    private static final String BANNER = """
            4443.......
            44433223444
            44433e23443
            443deeed43.
            4433eed33..
            333de2d333.
            22233112333
            ...22112222
            """;

    private Props() {}

    static Picture pick() {
        return Picture.tile().draw(Sprite.of(PICK, STEEL, WOOD), 1, 2).outlined(INK);
    }

    static Picture spawnFlag() {
        Picture flag = new Picture(16, 32);
        flag.line(2, 3, 2, 30, 1, WOOD.tone(1));
        flag.line(3, 3, 3, 30, 1, WOOD.tone(-1));
        return flag.draw(Sprite.of(BANNER, new Ramp(0xE0483C), new Ramp(0xFFE9A8)), 4, 5)
                .draw(Sprite.of(".54. 5643 .32.", GOLD), 1, 1)
                .draw(Sprite.of(".443... 4332143 3221321", STEEL), 1, 28)
                .outlined(INK);
    }
}
