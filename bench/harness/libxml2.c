/* Native libxml2 in streaming mode, its fastest. ../contenders.ts describes the arguments and the output.
   The catalog arrives in XML_CATALOG_FILES. */
#include <libxml/parser.h>
#include <libxml/xmlschemas.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#define MIN_SAMPLES 3
#define MIN_SAMPLE_SECONDS 0.05

typedef struct {
  char *bytes;
  size_t size;
} Span;

static void fail(const char *message) {
  fprintf(stderr, "%s\n", message);
  exit(1);
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + time.tv_nsec / 1e9;
}

static Span read_file(const char *path) {
  FILE *file = fopen(path, "rb");
  if (!file || fseek(file, 0, SEEK_END)) fail("The document cannot be opened.");
  size_t size = ftell(file);
  char *bytes = malloc(size);
  rewind(file);
  if (!bytes || fread(bytes, 1, size, file) != size) fail("The document cannot be read.");
  fclose(file);
  return (Span){bytes, size};
}

static int read_chunk(void *context, char *buffer, int capacity) {
  Span *rest = context;
  size_t size = rest->size < (size_t)capacity ? rest->size : (size_t)capacity;
  memcpy(buffer, rest->bytes, size);
  rest->bytes += size;
  rest->size -= size;
  return (int)size;
}

static int is_valid(xmlSchemaValidCtxtPtr validator, Span document) {
  xmlParserInputBufferPtr input =
      xmlParserInputBufferCreateIO(read_chunk, NULL, &document, XML_CHAR_ENCODING_NONE);
  return xmlSchemaValidateStream(validator, input, XML_CHAR_ENCODING_NONE, NULL, NULL) == 0;
}

static double sample(xmlSchemaValidCtxtPtr validator, Span *documents, int document_count) {
  double start = now(), elapsed;
  long count = 0;
  do {
    for (int index = 0; index < document_count; index++) {
      if (!is_valid(validator, documents[index])) fail("A valid document was rejected.");
    }
    count++;
  } while ((elapsed = now() - start) < MIN_SAMPLE_SECONDS);
  return elapsed / count;
}

int main(int argc, char **argv) {
  if (argc < 6) fail("Usage: libxml2 SCHEMA CATALOG SECONDS INVALID DOCUMENT...");
  double seconds = atof(argv[3]);
  xmlInitParser();
  xmlSetExternalEntityLoader(xmlNoNetExternalEntityLoader);

  double start = now();
  xmlSchemaPtr schema = xmlSchemaParse(xmlSchemaNewParserCtxt(argv[1]));
  if (!schema) fail("The schema does not load.");
  printf("{\"load\":%g,\"samples\":[", now() - start);

  if (seconds > 0) {
    xmlSchemaValidCtxtPtr validator = xmlSchemaNewValidCtxt(schema);
    int count = argc - 5;
    Span documents[count];
    for (int index = 0; index < count; index++) documents[index] = read_file(argv[5 + index]);
    sample(validator, documents, count);
    start = now();
    for (int taken = 0; taken < MIN_SAMPLES || now() - start < seconds; taken++) {
      printf("%s%g", taken ? "," : "", sample(validator, documents, count));
    }
    if (is_valid(validator, read_file(argv[4]))) fail("An invalid document was accepted.");
  }
  puts("]}");
  return 0;
}
