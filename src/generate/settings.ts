/** What every language honours. */
export interface Settings {
  /** Words with `.`, `/` or `-` between them, which each language spells its own way. The default is `schema`. */
  packageName: string;
  /** The schema's documentation becomes comments. On by default. */
  comments: boolean;
  /** Code that checks constraints. On by default. */
  validation: boolean;
  /** Every read and write validates. */
  strict: boolean;
  /** The language of the generated code's messages. */
  errorLang: 'en' | 'zh';
  /** A common interface for all that can be validated. */
  interface: boolean;
  /** JSON names or tags. */
  json: boolean;
  tests: boolean;
  benchmarks: boolean;
  /** A build file, so that the folder builds as it stands. */
  project: boolean;
  /** Declarations only: no reading, writing or validation. */
  typesOnly: boolean;
}
