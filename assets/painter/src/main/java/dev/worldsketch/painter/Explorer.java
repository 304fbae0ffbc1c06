package dev.worldsketch.painter;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.round;
import static java.lang.StrictMath.sin;

import java.util.List;

/** The player: a drawn head and body, with limbs laid along the angles of each {@link Pose}. */
final class Explorer {
    private static final int WIDTH = 32;
    private static final int HEIGHT = 48;
    private static final int INK = 0xFF2B1D2E;
    private static final Ramp HELMET = new Ramp(0xF2B630);
    private static final Ramp SKIN = new Ramp(0xF0B48A);
    private static final Ramp LEATHER = new Ramp(0x7C4A2C, 1.3);
    private static final Ramp JACKET = new Ramp(0x2C9AA6);
    private static final Ramp TROUSERS = new Ramp(0x4A5486);
    private static final Ramp SCARF = new Ramp(0xE0483C);
    private static final Ramp LAMP = new Ramp(0xD8E0E8, 2);
    private static final String HEAD = """
            .....344443.......
            ...3456654433.....
            ..345554443tuvx...
            ..344443333uvzzz..
            .3344333333uvzzz..
            .BBBBBBBBBBtuvx...
            .2333333333222....
            1222333444444443..
            .BCCCCBbbbbbbb....
            .CDDCCcddddddd....
            .CDccCdddzAddzA...
            .CCdbCdddzAddzA...
            .BCccddddeAddeAd..
            ..BCcddccddddddd..
            ...Bccdddaddddd...
            .....cccddaaadd...
            .......ccddddc....
            """;
    private static final String BODY = """
            ......bcdddddc.
            .DEEDcddeeeddcc
            DFEEDC3ccdddc3.
            DEEDDC44C33dc2.
            CBBBCB44C333c2.
            DEwDCB43C33332.
            DEDDCB33C33w32.
            DEDDCB3C333332.
            CDDCCBC2333322.
            .BBBB.22222221.
            .....BCCCCwxCB.
            .....BBBBBvwBB.
            """;

    private Explorer() {}

    static Picture sheet() {
        List<Pose> poses = Pose.all();
        Picture sheet = new Picture(WIDTH * poses.size(), HEIGHT);
        for (int i = 0; i < poses.size(); i++) {
            sheet.draw(frame(poses.get(i)), i * WIDTH, 0);
        }
        return sheet;
    }

    private static Picture frame(Pose pose) {
        int hip = 32;
        int neck = hip - 12 + pose.breath();
        Picture body = layer().draw(Sprite.of(BODY, JACKET, SCARF, LEATHER, HELMET), 6 + pose.lean() / 2, neck)
                .draw(Sprite.of(HEAD, HELMET, SKIN, LEATHER, LAMP), 7 + pose.lean(), neck - 16);
        Picture figure = layer().draw(arm(pose.farArm(), 18 + pose.lean(), neck + 4, -1), 0, 0)
                .draw(leg(pose.farLeg(), 17, hip, -1), 0, 0)
                .draw(leg(pose.nearLeg(), 14, hip, 0), 0, 0)
                .draw(body, 0, 0)
                .draw(arm(pose.nearArm(), 14 + pose.lean(), neck + 4, 1).outlined(JACKET.tone(-4)), 0, 0)
                .outlined(INK);
        // Standing the lowest pixel on the bottom edge also gives the run its bob.
        return layer().draw(figure, 0, HEIGHT - 1 - lowestRow(figure));
    }

    private static Picture leg(Pose.Limb limb, int x, int y, int tone) {
        Picture picture = layer();
        double kneeX = x + 6 * forwards(limb.upper());
        double kneeY = y + 6 * down(limb.upper());
        double ankleX = kneeX + 6 * forwards(limb.lower());
        double ankleY = kneeY + 6 * down(limb.lower());
        picture.line(x, y, kneeX, kneeY, 5, TROUSERS.tone(tone));
        picture.line(kneeX, kneeY, (kneeX + 2 * ankleX) / 3, (kneeY + 2 * ankleY) / 3, 4, TROUSERS.tone(tone));
        picture.line(x + 1, y, kneeX + 1, kneeY, 1, TROUSERS.tone(tone + 1));
        String boot = limb.lower() < -45 ? "1345 1334 133. 134. 134. .13." : "5554.. 3333.. 333443 111111";
        return picture.draw(Sprite.shifted(boot, tone, LEATHER), (int) round(ankleX) - 2, (int) round(ankleY) - 2);
    }

    private static Picture arm(Pose.Limb limb, int x, int y, int tone) {
        Picture picture = layer();
        double elbowX = x + 4.5 * forwards(limb.upper());
        double elbowY = y + 4.5 * down(limb.upper());
        double handX = elbowX + 4.5 * forwards(limb.lower());
        double handY = elbowY + 4.5 * down(limb.lower());
        picture.line(x, y, elbowX, elbowY, 3, JACKET.tone(tone));
        picture.line(elbowX, elbowY, handX, handY, 3, JACKET.tone(tone));
        return picture.draw(Sprite.shifted("332 332 221", tone, SKIN), (int) round(handX) - 1, (int) round(handY) - 1);
    }

    private static double forwards(int degrees) {
        return sin(degrees * PI / 180);
    }

    private static double down(int degrees) {
        return cos(degrees * PI / 180);
    }

    private static int lowestRow(Picture picture) {
        for (int i = WIDTH * HEIGHT - 1; i >= 0; i--) {
            if (picture.covers(i % WIDTH, i / WIDTH)) {
                return i / WIDTH;
            }
        }
        return 0;
    }

    private static Picture layer() {
        return new Picture(WIDTH, HEIGHT);
    }
}
