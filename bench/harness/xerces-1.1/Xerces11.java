import java.io.ByteArrayInputStream;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import org.apache.xerces.jaxp.validation.XMLSchema11Factory;
import org.xml.sax.SAXParseException;

/**
 * Xerces-J's build for XSD 1.1. It takes SCHEMA INVALID WARM_UP DOCUMENT LIMIT, and prints the seconds that it
 * needs for DOCUMENT, or LIMIT if it needs more. It is too slow for many samples, so it warms up on a small
 * document and validates the large one once.
 */
public class Xerces11 {
  static final double WARM_UP_SECONDS = 10;

  public static void main(String[] args) throws Exception {
    Schema schema = new XMLSchema11Factory().newSchema(new File(args[0]));
    expectFailedAssertion(schema, Files.readAllBytes(Path.of(args[1])));
    byte[] warmUp = Files.readAllBytes(Path.of(args[2]));
    byte[] document = Files.readAllBytes(Path.of(args[3]));
    long limit = Long.parseLong(args[4]);

    for (double spent = 0; spent < WARM_UP_SECONDS; ) spent += time(schema, warmUp);
    FutureTask<Double> task = new FutureTask<>(() -> time(schema, document));
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
    try {
      System.out.println(task.get(limit, TimeUnit.SECONDS));
    } catch (TimeoutException unfinished) {
      System.out.println(limit);
    }
  }

  static double time(Schema schema, byte[] document) throws Exception {
    long start = System.nanoTime();
    schema.newValidator().validate(new StreamSource(new ByteArrayInputStream(document)));
    return (System.nanoTime() - start) / 1e9;
  }

  static void expectFailedAssertion(Schema schema, byte[] document) throws Exception {
    try {
      time(schema, document);
    } catch (SAXParseException error) {
      if (error.getMessage().startsWith("cvc-assertion")) return;
      throw error;
    }
    throw new AssertionError("A document that fails an assertion was accepted.");
  }
}
