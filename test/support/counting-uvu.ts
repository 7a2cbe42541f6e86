// Stands in for `uvu` under the runner. uvu counts the tests that it ran; this counts those declared.
import * as uvu from 'uvu';

export const declared = { count: 0, skipped: [] as string[] };

function counting<State>(test: uvu.Test<State>): uvu.Test<State> {
  const counted = (declare: typeof test.only) => (name: string, body: uvu.Callback<State>) => {
    declared.count++;
    declare(name, body);
  };
  return Object.assign(counted(test), test, {
    only: counted(test.only),
    skip: (name = 'unnamed test') => void declared.skipped.push(name),
    before: Object.assign((hook: uvu.Callback<State>) => test.before(loud(hook)), test.before),
  });
}

/** uvu swallows what a `before` hook throws. */
function loud<State>(hook: uvu.Callback<State>): uvu.Callback<State> {
  return async (state) => {
    try {
      await hook(state);
    } catch (error) {
      console.log(error);
      throw error;
    }
  };
}

export const suite = <State>(name?: string, state?: State) => counting(uvu.suite(name, state));
export const test = counting(uvu.test);
