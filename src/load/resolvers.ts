import { isUrl } from './locations.js';
import type { Content, Location, Pattern, Resolver, ResolveRequest } from './options.js';

/** The first answer of the resolvers whose patterns match. */
export async function askResolvers(
  resolvers: readonly Resolver[],
  request: ResolveRequest,
): Promise<{ content?: Content; location?: Location } | undefined> {
  for (const resolver of resolvers) {
    if (!matches(resolver.namespace, request.namespace)) continue;
    if (!matches(resolver.location, request.location) && !matches(resolver.location, request.url)) continue;
    const answer = await resolver.resolve({ ...request });
    if (typeof answer === 'string' || ArrayBuffer.isView(answer)) return { content: answer };
    if (isUrl(answer)) return { location: answer };
    if (answer?.content !== undefined || answer?.location !== undefined) return answer;
  }
  return undefined;
}

function matches(pattern: Pattern | undefined, text: string | undefined): boolean {
  if (pattern === undefined) return true;
  if (text === undefined) return false;
  // Unlike `test`, `search` keeps no state in a global expression.
  return typeof pattern === 'string' ? matchesWildcards(pattern, text) : text.search(pattern) >= 0;
}

function matchesWildcards(pattern: string, text: string): boolean {
  const [first = '', ...middle] = pattern.split('*');
  const last = middle.pop();
  if (last === undefined) return text === pattern;
  let index = first.length;
  for (const part of middle) {
    index = text.indexOf(part, index);
    if (index < 0) return false;
    index += part.length;
  }
  return text.startsWith(first) && text.slice(index).endsWith(last);
}
