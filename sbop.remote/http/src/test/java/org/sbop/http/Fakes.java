package org.sbop.http;

import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.sbop.api.io.Formats;
import org.sbop.api.store.Store;
import org.sbop.http.settings.Limits;
import org.sbop.http.support.Platform;

/** Services that do only what a test tells them. */
public final class Fakes {
    public static final Limits LIMITS = (Limits) Proxy.newProxyInstance(
            Limits.class.getClassLoader(),
            new Class<?>[] {Limits.class},
            (self, method, arguments) -> method.getDefaultValue());

    private Fakes() {}

    public static <T> T of(Class<T> type, Map<String, Function<Object[], Object>> methods) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (self, method, arguments) -> Objects.requireNonNull(methods.get(method.getName()), method.getName())
                        .apply(arguments)));
    }

    public static Platform platform(Store store, Formats formats, Consumer<String> warnings) {
        return new Platform(store, formats, null, null, null, null, null, Map::of, warnings);
    }
}
