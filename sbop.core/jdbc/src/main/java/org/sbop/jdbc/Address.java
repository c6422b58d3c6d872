package org.sbop.jdbc;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.sbop.api.model.BadInputException;

/**
 * A JDBC URL, and SBOP's own settings from behind its {@code #}.
 *
 * @param schema or empty for the connection's own
 * @param prefix of every table's name
 * @param replace whether a scenario may be written over tables that exist
 * @param keep how many runs the result tables hold
 */
record Address(String url, String schema, String prefix, boolean replace, int keep) {
    private static final Pattern SETTINGS = Pattern.compile("#(?=[a-zA-Z]+(=[^;/]*)?(,[^;/]*)?$)");
    private static final Pattern PASSWORD =
            Pattern.compile("(?i)(password|passwd|pwd)\\d?\\s*=|//[^/?;@]*:[^?;]*@|^jdbc:oracle:\\w+:[^@/]+/[^@]*@");

    static Address parse(String text) {
        String shown = shown(text);
        if (PASSWORD.matcher(text).find()) {
            throw new BadInputException(
                    shown,
                    "The URL holds a password, which other users of this machine can see.",
                    "Take it out, and set SBOP_JDBC_USER and SBOP_JDBC_PASSWORD.");
        }
        String[] parts = SETTINGS.split(text, 2);
        Map<String, String> settings = new HashMap<>();
        for (String setting : parts.length == 1 ? new String[0] : parts[1].split(",", -1)) {
            if (!setting.matches("schema=.+|prefix=\\w+|replace|keep=[1-9]\\d{0,8}")) {
                throw new BadInputException(
                        shown,
                        "'" + setting + "' is not one of the settings that may follow '#'.",
                        "Give schema=NAME, prefix=LETTERS, keep=NUMBER or replace, with commas between them.");
            }
            String[] pair = setting.split("=", 2);
            settings.put(pair[0], pair[pair.length - 1]);
        }
        return new Address(
                parts[0],
                settings.getOrDefault("schema", ""),
                settings.getOrDefault("prefix", ""),
                settings.containsKey("replace"),
                Integer.parseInt(settings.getOrDefault("keep", "" + Integer.MAX_VALUE)));
    }

    /** Without its user and its parameters, either of which may hold a secret. */
    static String shown(String url) {
        if (url.matches("(?is)jdbc:oracle:.*@.*")) {
            return "jdbc:oracle:" + url.substring(url.lastIndexOf('@')).replaceFirst("(?s)[?;#].*", "");
        }
        return url.replaceFirst("(?s)//[^?;]*@", "//").replaceFirst("(?s)[?;#(].*|:\\w+=.*", "");
    }

    String shown() {
        return shown(url);
    }
}
