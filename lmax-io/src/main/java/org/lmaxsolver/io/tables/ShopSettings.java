package org.lmaxsolver.io.tables;

import java.util.List;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.columns.Preamble;
import org.lmaxsolver.io.common.Remedy;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.parsed.Declarations;
import org.lmaxsolver.io.parsed.ParsedHours;
import org.lmaxsolver.io.parsed.ParsedSetupTable;
import org.lmaxsolver.io.parsed.ParsedShop;
import org.lmaxsolver.io.values.ValueReader;

/** Reads the {@code lmax:} rows that describe a shop. */
final class ShopSettings {
    private ShopSettings() {}

    /** Adds the families and the changeovers, unless other changeovers take their place. */
    static void readSetups(Preamble preamble, ParsedShop shop, boolean withTables) throws InvalidFileException {
        preamble.shopSettings().stream()
                .filter(setting ->
                        setting.key().equals(Preamble.FAMILY) && setting.cell(1).isEmpty())
                .forEach(setting -> shop.families().add(setting.cell(0)));
        ParsedSetupTable table = null;
        for (Preamble.ShopSetting setting : preamble.shopSettings()) {
            String key = setting.key();
            if (key.equals(Preamble.FAMILY) && !setting.cell(1).isEmpty()) {
                shop.presentFamilies()
                        .add(new ParsedShop.PresentFamily(setting.place(), setting.cell(1), setting.cell(0)));
            } else if (withTables && key.equals(Preamble.SETUPS)) {
                table = begin(setting, shop);
            } else if (withTables
                    && List.of(Preamble.SETUPS_ON, Preamble.FROM, Preamble.INITIAL)
                            .contains(key)) {
                if (table == null) {
                    throw new InvalidFileException(
                            setting.place() + ": " + key + " needs a row " + Preamble.SETUPS + " above it");
                }
                add(setting, table, shop, preamble.declarations());
            }
        }
    }

    private static ParsedSetupTable begin(Preamble.ShopSetting setting, ParsedShop shop) throws InvalidFileException {
        ParsedSetupTable table = shop.addTable(setting.place());
        for (String family : setting.cells()) {
            try {
                shop.list(table, family);
            } catch (IllegalArgumentException e) {
                throw refusal(setting, family, e);
            }
        }
        return table;
    }

    private static void add(
            Preamble.ShopSetting setting, ParsedSetupTable table, ParsedShop shop, Declarations declarations)
            throws InvalidFileException {
        if (setting.key().equals(Preamble.SETUPS_ON)) {
            table.machines().addAll(setting.cells());
            return;
        }
        boolean isInitial = setting.key().equals(Preamble.INITIAL);
        int from = isInitial
                ? ParsedSetupTable.INITIAL
                : table.positionOf(shop.families().find(setting.cell(0)));
        List<String> times =
                setting.cells().subList(isInitial ? 0 : 1, setting.cells().size());
        if ((!isInitial && from < 0) || times.size() > table.families().size()) {
            throw new InvalidFileException(
                    setting.place() + ": the row does not fit the families of " + Preamble.SETUPS);
        }
        table.locate(from, setting::place);
        ValueReader values = declarations.values();
        for (int to = 0; to < times.size(); to++) {
            String text = times.get(to);
            try {
                if (!ValueReader.isNothing(text)) {
                    table.times()
                            .put(
                                    ParsedSetupTable.cell(from, to),
                                    readerFor(text, values).setup(text, null));
                }
            } catch (IllegalArgumentException e) {
                throw refusal(setting, text, e);
            }
        }
    }

    static void readHours(Preamble preamble, ParsedHours hours) throws InvalidFileException {
        ValueReader values = preamble.declarations().settingValues();
        for (Preamble.ShopSetting setting : preamble.shopSettings()) {
            boolean isHours =
                    setting.key().equals(Preamble.SHIFTS) || setting.key().equals(Preamble.CLOSED);
            if (isHours && setting.cells().size() > 2) {
                throw new InvalidFileException(setting.place() + ": " + setting.key() + " takes one value and perhaps a"
                        + " machine (a value that holds the separator needs quotes)");
            }
            if (setting.key().equals(Preamble.SHIFTS)) {
                hours.setShifts(setting.place(), setting.cell(1), setting.cell(0));
            } else if (isHours) {
                try {
                    hours.addClosed(
                            setting.place(),
                            setting.cell(1),
                            setting.cell(0),
                            readerFor(setting.cell(0), values),
                            null);
                } catch (IllegalArgumentException e) {
                    throw refusal(setting, setting.cell(0), e);
                }
            }
        }
    }

    /** We write a decimal point; a spreadsheet may since have made it a comma. */
    private static ValueReader readerFor(String text, ValueReader values) {
        return text.indexOf(',') < 0 ? values.withMark('.') : values;
    }

    private static InvalidFileException refusal(
            Preamble.ShopSetting setting, String value, IllegalArgumentException e) {
        return Remedy.refusalOf(setting.place() + ": " + Texts.quote(value), e);
    }
}
