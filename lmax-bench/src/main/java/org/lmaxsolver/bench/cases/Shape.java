package org.lmaxsolver.bench.cases;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.io.InstanceGenerator;

/**
 * What to generate, written like {@code u1-100x10-narrow}, {@code everyday-pairs-100x12-narrow-s} or
 * {@code shop-plant-100x10-a}.
 */
public record Shape(String family, int jobs, int machines, String spread) {
    private static final Pattern FORM =
            Pattern.compile("((?:shop-|everyday-)?\\w+)-(\\d{1,9})x(\\d{1,9})-(\\w+(?:-\\w+)?)");

    public static Shape parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException("'" + text + "' is not FAMILY-JOBSxMACHINES-SPREAD, as in u1-40x6-wide");
        }
        return new Shape(
                parts.group(1), Integer.parseInt(parts.group(2)), Integer.parseInt(parts.group(3)), parts.group(4));
    }

    /** Each shape draws its own numbers from the one seed. */
    public Instance generate(long seed) {
        long ownSeed = (seed << 32) + Objects.hash(family, jobs, machines, spread);
        if (family.startsWith(EverydayGenerator.PREFIX)) {
            return EverydayGenerator.generate(family, jobs, machines, spread, ownSeed);
        }
        return isShop(family)
                ? InstanceGenerator.generateShop(family, jobs, machines, spread, ownSeed)
                : InstanceGenerator.generate(family, jobs, machines, spread, ownSeed);
    }

    static boolean isShop(String name) {
        return InstanceGenerator.shopFamilies().stream().anyMatch(name::startsWith);
    }

    @Override
    public String toString() {
        return family + "-" + jobs + "x" + machines + "-" + spread;
    }
}
