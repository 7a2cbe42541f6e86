/** The host fills these in before each document. */
import { Settings } from './layout/session';

export const settings = changetype<Settings>(memory.data(offsetof<Settings>(), 8));
