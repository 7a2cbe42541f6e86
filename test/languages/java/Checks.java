package own;

import estate.common.BuildingType;
import estate.common.Use;

/** A user's own checks for ../estate. */
public final class Checks {
    private Checks() {}

    public static String code(String code) {
        return code.equals("XX") ? "Reserved." : null;
    }

    public static String building(BuildingType building) {
        return building.getUse() == Use.SHOP && building.getCode().equals("AB") ? "No shop has this code." : null;
    }
}
