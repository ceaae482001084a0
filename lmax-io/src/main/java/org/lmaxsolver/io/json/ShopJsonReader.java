package org.lmaxsolver.io.json;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.parsed.ParsedInstance;
import org.lmaxsolver.io.parsed.ParsedSetupTable;
import org.lmaxsolver.io.parsed.ParsedShop;
import org.lmaxsolver.io.values.Amount;
import org.lmaxsolver.io.values.ValueReader;

/** Reads the setup tables and the machines' hours and families, once the machines and the calendar are known. */
final class ShopJsonReader {
    private final ParsedInstance parsed;
    private final JsonKeys keys;
    private final ValueReader values;
    private int machine;

    ShopJsonReader(ParsedInstance parsed, JsonKeys keys) {
        this.parsed = parsed;
        this.keys = keys;
        values = parsed.declarations().values();
    }

    void readSetting(JsonInput input, String key) throws IOException {
        if (key.equals("machines")) {
            input.forEachElement(() -> readMachine(input));
        } else if (!key.equals("setups")) {
            input.skip();
        } else if (keys.readsShopKey(input, key)) {
            input.forEachElement(() -> new TableReader(input.place()).read(input));
        }
    }

    private void readMachine(JsonInput input) throws IOException {
        String name = parsed.declarations().ownMachines().get(machine++).name();
        if (!input.isObject()) {
            return;
        }
        input.forEachMember((member, key) -> {
            if (!InstanceJsonReader.MACHINE_SHOP_KEYS.contains(key)) {
                member.skip();
            } else if (keys.readsShopKey(member, key)) {
                readMachineKey(member, key, name);
            }
        });
    }

    private void readMachineKey(JsonInput input, String key, String name) throws IOException {
        String place = input.place();
        switch (key) {
            case "shifts" -> parsed.hours().setShifts(place, name, input.text());
            case "breaks" -> {
                parsed.hours().markStated();
                input.forEachElement(() -> readBreak(input, place, name));
            }
            default -> {
                if (!input.text().isEmpty()) {
                    parsed.shop().presentFamilies().add(new ParsedShop.PresentFamily(place, name, input.text()));
                }
            }
        }
    }

    private void readBreak(JsonInput input, String place, String name) throws IOException {
        List<Amount> edges = new ArrayList<>();
        input.forEachElement(
                () -> edges.add(input.reader(values).moment(input.text().strip(), null, false)));
        if (edges.size() != 2) {
            throw input.fault("a break is a pair [from, to]");
        }
        try {
            parsed.hours().addBreak(place, name, edges.get(0), edges.get(1));
        } catch (IllegalArgumentException e) {
            throw input.fault("this pair " + e.getMessage());
        }
    }

    /** Gathers one table, whose families may come after its times. */
    private final class TableReader {
        private final ParsedSetupTable table;
        private final IntArrayList rowLengths = new IntArrayList();
        private int initialLength = -1;

        TableReader(String place) {
            table = parsed.shop().addTable(place);
        }

        void read(JsonInput input) throws IOException {
            input.forEachMember(this::readMember);
            int size = table.families().size();
            if (rowLengths.size() != size) {
                throw input.fault("\"times\" has " + Texts.count(rowLengths.size(), "row")
                        + ", and needs one for each of the " + size + " \"families\"");
            }
            for (int from = ParsedSetupTable.INITIAL; from < size; from++) {
                int length = from < 0 ? initialLength : rowLengths.getInt(from);
                if (length >= 0 && length != size) {
                    throw new InvalidFileException(
                            table.placeOf(from) + ": the list has " + Texts.count(length, "setup")
                                    + ", and needs one for each of the " + size + " \"families\"");
                }
            }
        }

        private void readMember(JsonInput input, String key) throws IOException {
            switch (key) {
                case "machines" -> {
                    input.forEachElement(() -> table.machines().add(input.text()));
                    if (table.machines().isEmpty()) {
                        throw input.fault("the list is empty; leave it out if the table holds for all machines");
                    }
                }
                case "families" -> input.forEachElement(() -> parsed.shop().list(table, input.text()));
                case "times" -> input.forEachElement(() -> rowLengths.add(readRow(input, rowLengths.size())));
                case "initial" -> initialLength = readRow(input, ParsedSetupTable.INITIAL);
                default -> keys.skipUnknown(input, key);
            }
        }

        private int readRow(JsonInput input, int from) throws IOException {
            table.locate(from, input::place);
            int[] to = {0};
            input.forEachElement(() -> {
                if (Math.max(from, to[0]) >= Instance.MAX_FAMILIES) {
                    throw input.fault("the table is past the limit of " + Instance.MAX_FAMILIES + " families");
                }
                String text = input.isNull() ? "" : input.text().strip();
                if (!ValueReader.isNothing(text)) {
                    table.times()
                            .put(
                                    ParsedSetupTable.cell(from, to[0]),
                                    input.reader(values).setup(text, null));
                }
                to[0]++;
            });
            return to[0];
        }
    }
}
