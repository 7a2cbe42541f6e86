/** Takes what the host has written into the window as far as it goes. */
import { finishIds } from '../identity/ids';
import { Fault } from '../layout/session';
import { settings } from '../settings';
import { hasSeenRoot } from '../state/frames';
import { checkPathMatched } from '../validation/parts';
import { input, SENTINEL } from '../xml/input';
import { isCutSequence, skipLegalCharacters } from '../xml/legality';
import { fail } from '../xml/report';
import { checkNothingIsOpen } from '../xml/tokens';
import { failAtIllegalBytes, window } from '../xml/window';
import { scan } from './general-path';

/** A longer unfinished token is scanned again only when the input has doubled, which keeps time linear. */
const LONG_TOKEN: usize = 1024;

/**
 * Takes the `size` bytes that were written at the reserved place.
 * `undecodable` says that the input goes on with bytes that the host could not turn into UTF-8.
 */
export function feed(size: usize, last: bool, undecodable: bool): void {
  window.filled += size;
  window.end = skipLegalCharacters(window.end, window.filled);
  const end = window.end;
  const illegal = end < window.filled && (last || !isCutSequence(end, window.filled));
  const broken = illegal || undecodable;
  if (!last && !broken && isTooEarlyToScanAgain()) return;

  const covered = load<u16>(end);
  store<u16>(end, SENTINEL);
  input.end = end;
  input.final = last && !broken;
  window.cursor = scan(window.cursor);
  window.unfinishedLength = end - window.cursor;
  if (window.unfinishedLength > settings.maxTokenSize) fail(Fault.TokenLimit, window.cursor);
  if (input.final) finishDocument(window.cursor);
  store<u16>(end, covered);

  if (illegal) failAtIllegalBytes(end);
  if (undecodable) fail(Fault.UndecodableInput, end);
}

function isTooEarlyToScanAgain(): bool {
  if (window.unfinishedLength <= LONG_TOKEN) return false;
  return window.end - window.cursor < min(window.unfinishedLength << 1, settings.maxTokenSize);
}

function finishDocument(p: usize): void {
  checkNothingIsOpen(p);
  if (!hasSeenRoot()) fail(Fault.NoRoot, p);
  finishIds();
  checkPathMatched();
}
