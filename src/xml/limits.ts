/** Caps on what hostile input can make grow. Past one, the result is a `limit-…` diagnostic. */
export interface GivenLimits {
  /** Elements open at once. */
  maxDepth: number;
  /** Attributes on one element, namespace declarations included. */
  maxAttributes: number;
  /** Bytes in one tag, DOCTYPE or value that must be held whole. */
  maxTokenSize: number;
  /** Bytes that entity references and DTD attribute defaults may add to one document. */
  maxEntityExpansion: number;
  /** IDs, keys and unresolved references held at once. */
  maxIdentityEntries: number;
  /** Bytes of the core's memory that one document may take. There are never more than the default. */
  maxMemory?: number;
  /** Bytes in all the documents of one schema. */
  maxSchemaSize: number;
  /** States of one pattern, or particles of one content model with its groups expanded. */
  maxAutomatonSize: number;
  /** Nodes held at once for XPath. A document that is held whole may have 64 bytes for each. */
  maxTreeNodes?: number;
  /** Steps that XPath may take, each about one node visited or one item made. */
  maxXPathSteps?: number;
}

/** The limits in force. Users know `GivenLimits` by this name, where a new limit is optional so that their code compiles. */
export type Limits = Required<GivenLimits>;

export const DEFAULT_LIMITS: Readonly<Limits> = {
  maxDepth: 10_000,
  maxAttributes: 10_000,
  maxTokenSize: 256 * 2 ** 20,
  maxEntityExpansion: 16 * 2 ** 20,
  maxIdentityEntries: 20_000_000,
  maxMemory: 2 ** 31,
  maxSchemaSize: 128 * 2 ** 20,
  maxAutomatonSize: 1_000_000,
  maxTreeNodes: 8_000_000,
  maxXPathSteps: 1_000_000_000,
};

/** A Cloudflare Worker has 128 MB in all, and is ended without a word when it needs more. */
export const WORKER_LIMITS: Readonly<Limits> = {
  ...DEFAULT_LIMITS,
  maxTokenSize: 16 * 2 ** 20,
  maxMemory: 64 * 2 ** 20,
  maxSchemaSize: 16 * 2 ** 20,
  maxAutomatonSize: 200_000,
  maxTreeNodes: 500_000,
};
