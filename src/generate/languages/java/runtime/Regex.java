package runtime;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.regex.Pattern;

/** Matches the patterns of the schema, each compiled once. */
final class Regex {
    private static final Map<String, Pattern> COMPILED = new ConcurrentHashMap<>();
    private static final Executor LARGE_STACK = task -> new Thread(null, task, "pattern", 512L << 20).start();

    private Regex() {}

    /** Java's engine recurses on a repeated group, so a long text gets a second try on a large stack. */
    static boolean matches(String regex, String text) {
        Pattern pattern = COMPILED.computeIfAbsent(regex, Pattern::compile);
        try {
            return pattern.matcher(text).matches();
        } catch (StackOverflowError tooDeep) {
            try {
                return CompletableFuture.supplyAsync(() -> pattern.matcher(text).matches(), LARGE_STACK).join();
            } catch (CompletionException stillTooDeep) {
                throw new XmlException("", null, Message.TOO_LONG.with(text.length()));
            }
        }
    }
}
