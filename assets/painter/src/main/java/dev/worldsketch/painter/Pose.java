package dev.worldsketch.painter;

import java.util.ArrayList;
import java.util.List;

/**
 * One frame of the explorer. Limb angles are in degrees from straight down, positive forwards; {@code lean} moves the
 * head and shoulders forwards, in pixels.
 */
record Pose(Limb nearLeg, Limb farLeg, Limb nearArm, Limb farArm, int lean, int breath) {
    record Limb(int upper, int lower) {}

    /** In the order of the sheet: idle, run, jump, fall, climb, swim, dig. */
    static List<Pose> all() {
        List<Pose> poses = new ArrayList<>();
        for (int breath = 0; breath < 2; breath++) {
            poses.add(new Pose(new Limb(-6, -6), new Limb(10, 2), new Limb(-10, 10), new Limb(12, 25), 0, breath));
        }
        Limb[] legs = {
            new Limb(48, 22),
            new Limb(18, -12),
            new Limb(-18, -30),
            new Limb(-34, -72),
            new Limb(2, -85),
            new Limb(52, -22)
        };
        Limb[] arms = {
            new Limb(-60, -5),
            new Limb(-30, 35),
            new Limb(15, 85),
            new Limb(45, 120),
            new Limb(15, 85),
            new Limb(-35, 25)
        };
        for (int step = 0; step < legs.length; step++) {
            int opposite = (step + legs.length / 2) % legs.length;
            poses.add(new Pose(legs[step], legs[opposite], arms[step], arms[opposite], 1, 0));
        }
        poses.add(new Pose(new Limb(-12, -30), new Limb(72, -10), new Limb(-55, -25), new Limb(115, 155), 0, 0));
        poses.add(new Pose(new Limb(-20, -40), new Limb(35, 15), new Limb(-100, -135), new Limb(100, 130), 0, 0));
        poses.add(new Pose(new Limb(75, -5), new Limb(8, 0), new Limb(65, 110), new Limb(135, 170), 0, 0));
        poses.add(new Pose(new Limb(8, 0), new Limb(75, -5), new Limb(105, 135), new Limb(55, 110), 0, 0));
        poses.add(new Pose(new Limb(-35, -70), new Limb(5, -25), new Limb(85, 95), new Limb(-50, -60), 2, 0));
        poses.add(new Pose(new Limb(0, -25), new Limb(-35, -70), new Limb(-40, -70), new Limb(85, 95), 2, 0));
        poses.add(new Pose(new Limb(-18, -18), new Limb(28, 4), new Limb(100, 140), new Limb(115, 150), -1, 0));
        poses.add(new Pose(new Limb(-24, -24), new Limb(36, 0), new Limb(55, 70), new Limb(40, 60), 2, 1));
        return poses;
    }
}
