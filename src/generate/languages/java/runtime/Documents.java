package runtime;

import jakarta.xml.bind.JAXBElement;
import java.io.IOException;
import java.util.Map;
import org.xml.sax.InputSource;

/** Reads and writes documents without validating them, even in strict code. */
public final class Documents {
    private Documents() {}

    public static JAXBElement<?> read(InputSource source) throws IOException {
        return model.Xml.BINDING.read(source, null);
    }

    public static String write(JAXBElement<?> root) {
        return model.Xml.BINDING.write(root, Map.of());
    }

    public static <T> T valueOf(JAXBElement<?> root, Class<T> type) {
        return Binding.valueOf(root, type);
    }

    public static JAXBElement<?> rootOf(Object value) {
        return model.Xml.BINDING.rootOf(value);
    }
}
