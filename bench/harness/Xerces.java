import java.io.ByteArrayInputStream;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.catalog.CatalogFeatures.Feature;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** The JDK's Xerces, validating as it parses. ../contenders.ts describes the arguments and the output. */
public class Xerces {
  static final int MIN_SAMPLES = 3;
  static final double MIN_SAMPLE_SECONDS = 0.05;
  /** The JIT compiler needs longer to settle than the samples take. */
  static final double WARM_UP_FACTOR = 3;

  public static void main(String[] args) throws Exception {
    double seconds = Double.parseDouble(args[2]);
    double start = now();
    Schema schema = load(args[0], args[1]);
    double load = now() - start;

    List<Double> samples = new ArrayList<>();
    if (seconds > 0) {
      XMLReader reader = validatingReader(schema);
      List<byte[]> documents = new ArrayList<>();
      for (int index = 4; index < args.length; index++) {
        documents.add(Files.readAllBytes(Path.of(args[index])));
      }
      sample(reader, documents, seconds * WARM_UP_FACTOR);
      start = now();
      while (samples.size() < MIN_SAMPLES || now() - start < seconds) {
        samples.add(sample(reader, documents, MIN_SAMPLE_SECONDS));
      }
      expectRejection(reader, Files.readAllBytes(Path.of(args[3])));
    }
    System.out.println("{\"load\":" + load + ",\"samples\":" + samples + "}");
  }

  static Schema load(String schema, String catalog) throws SAXException {
    SchemaFactory factory = SchemaFactory.newDefaultInstance();
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "file");
    if (!catalog.isEmpty()) {
      factory.setProperty(Feature.FILES.getPropertyName(), Path.of(catalog).toUri().toString());
      factory.setProperty(Feature.RESOLVE.getPropertyName(), "continue");
    }
    return factory.newSchema(new File(schema));
  }

  static XMLReader validatingReader(Schema schema) throws Exception {
    SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
    factory.setNamespaceAware(true);
    factory.setSchema(schema);
    XMLReader reader = factory.newSAXParser().getXMLReader();
    reader.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    // Nobody reads the type annotations, and Xerces is faster without them.
    reader.setFeature("http://apache.org/xml/features/validation/schema/augment-psvi", false);
    reader.setErrorHandler(
        new DefaultHandler() {
          @Override
          public void error(SAXParseException error) throws SAXException {
            throw error;
          }
        });
    return reader;
  }

  static double sample(XMLReader reader, List<byte[]> documents, double seconds) throws Exception {
    double start = now();
    long count = 0;
    do {
      for (byte[] document : documents) {
        reader.parse(new InputSource(new ByteArrayInputStream(document)));
      }
      count++;
    } while (now() - start < seconds);
    return (now() - start) / count;
  }

  static void expectRejection(XMLReader reader, byte[] document) throws Exception {
    try {
      sample(reader, List.of(document), 0);
    } catch (SAXParseException expected) {
      return;
    }
    throw new AssertionError("An invalid document was accepted.");
  }

  static double now() {
    return System.nanoTime() / 1e9;
  }
}
