import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBElement;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Runs the harness's jobs. With a second argument, a valid document must also satisfy Hibernate Validator, and an unaided unmarshaller. */
public final class Jobs {
    private static final Map<String, JAXBContext> CONTEXTS = new HashMap<>();
    private static Validator hibernate;

    public static void main(String[] arguments) throws Exception {
        hibernate = arguments.length > 1 ? Validation.buildDefaultValidatorFactory().getValidator() : null;
        for (String line : Files.readAllLines(Path.of(arguments[0]))) {
            String[] job = line.split("\t");
            String result;
            try {
                result = run(job[0], job[1], Path.of(job[2]), Path.of(job[3]));
            } catch (Exception | LinkageError fault) {
                Throwable cause = fault instanceof InvocationTargetException ? fault.getCause() : fault;
                boolean isRefusal = cause.getClass().getSimpleName().equals("XmlException");
                result = isRefusal ? "invalid\t" + cause.getMessage() : "error\t" + cause + " " + cause.getCause() + " " + cause.getStackTrace()[0];
            }
            System.out.println(result.replaceAll("\\R", " "));
        }
    }

    private static String run(String action, String unit, Path input, Path output) throws Exception {
        boolean isRenamed = Jobs.class.getResource(unit + "/XmlDocuments.class") != null;
        Class<?> xml = Class.forName(unit + (isRenamed ? ".XmlDocuments" : ".Xml"));
        JAXBElement<?> root;
        try (InputStream in = Files.newInputStream(input)) {
            root = (JAXBElement<?>) xml.getMethod("read", InputStream.class).invoke(null, in);
        }
        List<?> violations = (List<?>) xml.getMethod("validate", JAXBElement.class).invoke(null, root);
        if (!violations.isEmpty()) {
            return "invalid\t" + violations;
        }
        if (action.equals("copy")) {
            Files.writeString(output, (String) xml.getMethod("toXml", Object.class).invoke(null, root));
            return root.isNil() || hibernate == null ? "ok" : checkWithStockTools(unit, input, root);
        }
        return "ok";
    }

    private static String checkWithStockTools(String unit, Path input, JAXBElement<?> root) throws Exception {
        if (!CONTEXTS.containsKey(unit)) {
            CONTEXTS.put(unit, JAXBContext.newInstance(unit));
        }
        // An unaided unmarshaller would try to fetch a DTD.
        String text = Files.readString(input, StandardCharsets.ISO_8859_1);
        Object plain = text.contains("<!DOCTYPE") ? root : CONTEXTS.get(unit).createUnmarshaller().unmarshal(input.toFile());
        Set<ConstraintViolation<Object>> refusals = hibernate.validate(((JAXBElement<?>) plain).getValue());
        return refusals.isEmpty() ? "ok" : "error\tHibernate Validator refuses it: " + refusals;
    }
}
