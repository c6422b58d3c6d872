package org.sbop.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sbop.api.io.Source;

/** CSV files as people save them give what clean ones give, or a message that names the cell. */
final class SavedCsvTest {
    private static final String ORDERS =
            "id,product,due,penalty\nÄ-1,pump,2027-03-02 14:30,1250.5\n007,pump,2027-03-25,2000\n";
    private static final Map<String, String> CLEAN = Map.of(
            "settings.csv", "setting,value\nname,Shop\nstart,2027-03-01\n",
            "costs.csv", "admin_rate\n12\n",
            "resources.csv", "id,skills\nfitters,fit: 0.8\n",
            "activities.csv", "product,id,after,duration\npump,a,,26h\npump,b,,1h30m\npump,c,\"a, b\",1h\n",
            "orders.csv", ORDERS);

    /** In the text, a slash between spaces is a line end. */
    private static Source with(String file, String text) throws IOException {
        Map<String, String> files = new TreeMap<>(CLEAN);
        files.keySet()
                .removeIf(name -> name.startsWith(file.toLowerCase(Locale.ROOT).substring(0, 4)));
        files.put(file, text.replace(" / ", "\n").replace("<TAB>", "\t"));
        return Samples.zip("s.zip", files);
    }

    @Test
    void aHeaderMayNameTheUnitOfARate() throws IOException {
        assertThat(Samples.content(Samples.FORMATS.read(with("resources.csv", "id;Rate (€/h) / a;42,50"))))
                .contains("{id: a, rate: 42.5}");
    }

    private static void assertClean(Source source) throws IOException {
        assertThat(Samples.content(Samples.FORMATS.read(source)))
                .isEqualTo(Samples.content(Samples.FORMATS.read(Samples.zip("s.zip", CLEAN))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            orders.csv|id;product;due;penalty / Ä-1;pump;02.03.2027 14:30;1.250,50 € / 007;pump;25.03.2027;2.000 €
            orders.csv|sep=; / id;product;due;penalty / Ä-1;pump;2/3/2027 2:30 PM;1250,5 / ="007";pump;25/3/2027;2000
            Orders.TSV|Penalty<TAB>DUE<TAB><TAB> Product <TAB>ID / "$1,250.50"<TAB>2 Mar 2027 14:30<TAB><TAB>pump<TAB>Ä-1 / 2,000<TAB>3/25/2027<TAB><TAB>"pump"<TAB>007
            orders.csv|Orders, March, 2027 /  / ;;; / id;product;due;penalty; / Ä-1;pump;2027-03-02 14:30;1250,5; / ;;; / 007;pump;2027-03-25;2000;
            activities.csv|product, id, after, duration / pump, a, , 26:00:00 / pump, b, , "1,5" / pump, c, "[a; b]", 1:00
            orders.csv|Orders, March / penalty;id;product;due / 1250,5;Ä-1;pump;2027-03-02 14:30 / 2000,0;007;pump;2027-03-25
            activities.csv|product;id;after;Duration (h) / pump;a;;26 / pump;b;;1h30 / pump;c;a, b;1:00
            activities.csv|product;id;after;Duration [min] / pump;a;;26h / pump;b;;90 / pump;c;a, b;60
            activities.csv|;;;in minutes / product;id;after;duration / pump;a;;1560 / pump;b;;90 / pump;c;a, b;60
            settings.csv|Start,Name / 1 Mar 2027,Shop
            settings.csv|Our hall /  / Value;Key / Shop;Name / 2027-03-01;START
            settings.csv|name,Shop / start,2027-03-01
            costs.csv|setting;value / Admin Rate;12,00
            """)
    void sameAsClean(String file, String text) throws IOException {
        assertClean(with(file, text));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,\uFEFF", "UTF-16LE,\uFEFF", "UTF-16BE,''", "windows-1252,''"})
    void encodingsAndLineEndsInAFolder(String charset, String mark, @TempDir Path folder) throws IOException {
        for (Map.Entry<String, String> file : CLEAN.entrySet()) {
            String text = mark + file.getValue().replace("\n", mark.isEmpty() ? "\r" : "\r\n");
            Files.writeString(folder.resolve("hall-" + file.getKey()), text, Charset.forName(charset));
        }
        Files.write(folder.resolve("._orders.csv"), new byte[] {0, 5, 22, 7});
        assertClean(Source.of(folder));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            orders.csv|id,product,due / A,pump,7/11/2027|, cell C2: '7/11/2027' in 'due' may be 7 November or 11 July. Add the setting 'date_order'
            orders.csv|id;product;penalty / A;pump;1.125|, cell C2: '1.125' in 'penalty' may be 1.125 or 1125. Add the setting 'decimal_mark'
            orders.csv|id,product,penalty / A,pump,1.500|, cell C2: '1.500' in 'penalty' may be 1.5 or 1500
            orders.csv|id,product,penalty / A,pump,12,5|, cell D2: '5' stands beyond the last column
            orders.csv|id,product,penalti / A,pump,1|, cell C1: The table 'orders' has no column 'penalti'. Did you mean 'penalty'?
            orders.csv|id,product,due,Due / A,pump,,|, cell D1: The column 'due' is given twice
            orders.csv|id,product / #REF!,pump|, cell A2: The cell in 'id' shows the error #REF!
            orders.csv|id,product / A,pump / "B,pump|, row 3: This is not valid CSV
            orders.csv|A,pump / B,pump|, row 1: No row names the columns of 'orders'
            orders.csv|A,pump,1 / B,pump,2 / id,product,bonus / Z,pump,3|, row 1: There are rows of values above the header
            orders.csv|product / pump|, row 1: The header of 'orders' lacks 'id'
            orders.csv|id;product;penalty / A;pump;1,5 T€|, cell C2: '1,5 T€' in 'penalty' has a unit that the column cannot have
            resources.csv|id,Rate (€/day) / a,340|, cell B1: 'Rate (€/day)' gives 'rate' a unit that it cannot have
            resources.csv|id,skills / a,fit 80%|, cell B2: 'fit 80%' in 'skills' has no colon before the level of 'fit'. Write 'fit: 80%'.
            activities.csv|product,id,Duration (days) / pump,a,2|, cell C1: 'Duration (days)' gives 'duration' a unit that it cannot have
            activities.csv|product,id,Duration (min) / pump,a,2:30|, cell C2: '2:30' in 'duration' has a colon
            activities.csv|product,id,Minutes / pump,a,2|, cell C1: The table 'activities' has no column 'Minutes'. Did you mean 'duration'? A bare number there counts hours
            activities.csv|Times in minutes / product,id,duration / pump,a,2|, cell A1: 'Times in minutes' names a unit
            activities.csv|product,id,Vorgänger,duration / pump,a,,1 / pump,b,a,1|, cell C1: The column 'Vorgänger' holds the ids of other rows
            april.csv|id,product,due / B,pump,2027-04-01|: 'april' has the columns of 'orders', which is there already
            more orders.csv|id,product,Customer / B,pump,x|: 'more orders' has the columns of 'orders'
            order.csv|id,product / A,pump|: There is no table 'order'. Did you mean 'orders'?
            holidays.csv|who,from,to / fitters,2027-03-01,2027-03-02|: There is no table 'holidays'. Did you mean 'absences'?
            settings.csv|start,2027-03-01 / name,Shop, east|, cell C2: ' east' stands beyond the last column
            settings.csv|start,2027-03-01 / timezone,Asia/Tokyo|, cell A2: There is no setting 'timezone'. Did you mean 'zone'?
            settings.csv|start,2027-03-01 / zone: Asia/Tokyo|, cell A2: 'zone: Asia/Tokyo' does not stand as the other settings do
            """)
    void refused(String file, String text, String fault) throws IOException {
        assertThat(Samples.faults(with(file, text))).singleElement().asString().startsWith("s.zip/" + file + fault);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            orders.csv|id,product,Customer / A,pump,x|cell C1: The table 'orders' has no column 'Customer'. It is left out.
            orders.csv|,id,product / 0,A,pump|cell A2: The column of '0' has no header
            orders.csv|id,product / A,pump / id,product / B,pump|row 3: This row repeats the header
            orders.csv|id,product / 1.23457E+11,pump|looks as if a spreadsheet had turned a name into a number
            orders.csv|id,product,penalty / A,pump,$5 / B,pump,5 €|not converted
            resources.csv|id,rate / a,1 / b,2 / Total,3|looks like a row of totals
            resources.csv|id,rate / Early shift, / a,1|cell A2: 'Early shift' in 'id' is read as a resource, but nothing needs or holds it
            shifts.csv|calendar,days,from,to / day,Mon,06:00,2:00 / night,Mon,22:00,6:00|cell D2: '2:00' in 'to' is on the next day
            orders.csv|id,product,due / A,pump,03.04.2027 / B,pump,3/25/2027|cell C2: '03.04.2027' is read day first, as 2027-04-03
            orders.csv|id,product,due / A,pump,2026-03-05|cell C2: '2026-03-05' in 'due' lies before the start
            activities.csv|product,id,Pos,duration / pump,1,1,1 / pump,2,2,1|has no column 'Pos'. It is left out.
            customers.csv|id,town / A,Ulm|There is no table 'customers'. It is left out.
            absences.csv|^^|The file is empty.
            """)
    void noted(String file, String text, String note) throws IOException {
        assertThat(Samples.FORMATS.read(with(file, text)).tables().notes())
                .singleElement()
                .asString()
                .startsWith("s.zip/" + file)
                .contains(note);
    }
}
