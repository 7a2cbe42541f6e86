import type { MessageDraft } from '../diagnostics/draft.js';
import type { MessageKey } from '../diagnostics/messages/en/index.js';

/** The code of an error that is a limit of this engine. XPath 3.0 defines it. */
export const LIMIT_CODE = 'XPDY0130';

/**
 * A static or dynamic error. It is no `Error`, because `castable as` and failing rules throw many, and a
 * stack trace costs more than most expressions do.
 */
export class XPathError {
  constructor(
    /** The spec's code, such as `XPTY0004`. */
    readonly code: string,
    /** One sentence that names the cause. With `LIMIT_CODE`, its key is that of a `limit-…` diagnostic. */
    readonly draft: MessageDraft,
    /** Where in the expression a static error lies, in UTF-16 units. */
    readonly offset?: number,
  ) {}

  get isLimit(): boolean {
    return this.code === LIMIT_CODE;
  }
}

type ReasonOf<Key> = Key extends `phrase/xpath-${infer Reason}` ? Reason : never;
export type Reason = ReasonOf<MessageKey>;

export function raise(error: XPathError): never {
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- see XPathError
  throw error;
}

export function fail(code: string, reason: Reason, params?: MessageDraft['params'], offset?: number): never {
  raise(new XPathError(code, { key: `phrase/xpath-${reason}`, params }, offset));
}

export function exceed(key: MessageKey, limit: number, offset?: number): never {
  raise(new XPathError(LIMIT_CODE, { key, params: { limit } }, offset));
}
