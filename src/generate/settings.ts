/** What every language honours. */
export interface Settings {
  /** Words with `.`, `/` or `-` between them, which each language spells its own way. The default is `schema`. */
  packageName: string;
  /** Each namespace has a package of its own, within the main one, and they share its runtime. */
  packagePerNamespace: boolean;
  /** The schema's documentation becomes comments. On by default. */
  comments: boolean;
  /** Code that checks constraints. On by default. */
  validation: boolean;
  /** Every read and write validates. */
  strict: boolean;
  /** Readers pass over elements, attributes and enumeration values that a newer version of the schema may add. */
  tolerant: boolean;
  /** The language of the generated code's messages. */
  errorLang: 'en' | 'zh';
  /** A common interface for all that can be validated. */
  interface: boolean;
  /** In Java, dates and times are the classes of `java.time`. */
  javaTime: boolean;
  /** JSON names or tags. */
  json: boolean;
  tests: boolean;
  benchmarks: boolean;
  /** A build file, so that the folder builds as it stands. */
  project: boolean;
  /** Declarations only: no reading, writing or validation. */
  typesOnly: boolean;
}
