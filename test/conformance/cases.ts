export interface Case {
  /** Unique across all suites; the known-failures file is keyed by it. */
  id: string;
  paths: string[];
  /** Valid, or for the XML suite, well-formed. */
  valid: boolean;
}

/** A schema with its instances, or, without a schema, documents to check for well-formedness. */
export interface Group {
  suite: 'xsd' | 'xsd11' | 'xml';
  contributor: string;
  feature: string;
  schema?: Case;
  documents: Case[];
}

/** `no-schema` is an instance whose schema should have loaded and did not. */
export type Outcome = 'pass' | 'wrong-verdict' | 'no-schema' | 'crash' | 'timeout';

export interface Result extends Case, Pick<Group, 'suite' | 'contributor' | 'feature'> {
  outcome: Outcome;
  /** Our first diagnostic, or what was thrown. */
  detail?: string;
}

export const casesOf = ({ schema, documents }: Group): Case[] =>
  schema ? [schema, ...documents] : documents;
