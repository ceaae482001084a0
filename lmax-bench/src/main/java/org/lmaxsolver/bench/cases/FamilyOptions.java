package org.lmaxsolver.bench.cases;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that say which shapes to generate: every combination of family, size and spread. */
public final class FamilyOptions {
    @Option(
            names = "--families",
            split = ",",
            paramLabel = "NAME",
            defaultValue = "u1,u10,u100,jobcorr,machcorr,speeds,identical,plant",
            description = "Families to generate.")
    List<String> families = new ArrayList<>();

    @Option(
            names = "--sizes",
            split = ",",
            paramLabel = "JOBSxMACHINES",
            defaultValue = "40x6,60x10,100x10,200x20,1000x50",
            description = "Sizes to generate.")
    List<String> sizes = new ArrayList<>();

    @Option(
            names = "--spreads",
            split = ",",
            paramLabel = "NAME",
            defaultValue = "narrow,wide",
            description = "Spreads of due dates to generate.")
    List<String> spreads = new ArrayList<>();

    public List<Shape> shapes() {
        List<Shape> shapes = new ArrayList<>();
        for (String family : families) {
            for (String size : sizes) {
                for (String spread : spreads) {
                    shapes.add(Shape.parse(family + "-" + size + "-" + spread));
                }
            }
        }
        return shapes;
    }
}
