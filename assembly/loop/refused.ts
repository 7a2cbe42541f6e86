/** What a function of the fast path returns, in place of the address after a token, when it does not take that. */
export const REFUSED: usize = 0;
