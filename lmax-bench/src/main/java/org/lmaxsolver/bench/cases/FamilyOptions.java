package org.lmaxsolver.bench.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lmaxsolver.io.InstanceGenerator;
import picocli.CommandLine.Option;

/** The options that say which shapes to generate: every combination of family, size and spread. */
public final class FamilyOptions {
    private static final String SIZES = "40x6,60x10,100x10,200x20,1000x50";
    private static final String SHOP_SIZES = "20x3,40x6,60x10,150x10,500x25";

    @Option(
            names = "--families",
            split = ",",
            paramLabel = "NAME",
            defaultValue = "u1,u10,u100,jobcorr,machcorr,speeds,identical,plant",
            description = "Families to generate; shops stands for all six shop families, and everyday for 36 shapes"
                    + " with sizes and spreads of their own.")
    List<String> families = new ArrayList<>();

    @Option(
            names = "--sizes",
            split = ",",
            paramLabel = "JOBSxMACHINES",
            description = "Sizes to generate. Default: " + SIZES + ", and for a shop " + SHOP_SIZES + ".")
    List<String> sizes = new ArrayList<>();

    @Option(
            names = "--spreads",
            split = ",",
            paramLabel = "NAME",
            description = "Spreads of due dates, or a shop's variants. Default: narrow,wide or a,b.")
    List<String> spreads = new ArrayList<>();

    public List<Shape> shapes() {
        List<Shape> shapes = new ArrayList<>();
        List<String> names = families.stream()
                .flatMap(name -> name.equals("shops") ? InstanceGenerator.shopFamilies().stream() : Stream.of(name))
                .toList();
        for (String family : names) {
            if (family.equals("everyday")) {
                EverydayGenerator.SHAPES.stream().map(Shape::parse).forEach(shapes::add);
                continue;
            }
            boolean shop = Shape.isShop(family);
            for (String size : orElse(sizes, shop ? SHOP_SIZES : SIZES)) {
                for (String spread : orElse(spreads, shop ? "a,b" : "narrow,wide")) {
                    shapes.add(Shape.parse(family + "-" + size + "-" + spread));
                }
            }
        }
        return shapes;
    }

    private static List<String> orElse(List<String> given, String defaults) {
        return given.isEmpty() ? List.of(defaults.split(",", -1)) : given;
    }
}
