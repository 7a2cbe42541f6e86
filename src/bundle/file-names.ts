/** A copy of some JSON in which every `file` is only a name, so that a bundle tells nothing of where it was made. */
export function withoutFolders<T>(data: T): T {
  return JSON.parse(
    JSON.stringify(data, (key, value: unknown) =>
      key === 'file' && typeof value === 'string' ? nameOf(value) : value,
    ),
  ) as T;
}

/** A URL may also hold a password, or a token in its query. */
function nameOf(location: string): string {
  const path = /^https?:/i.test(location) && URL.canParse(location) ? new URL(location).pathname : location;
  return path.split(/[/\\]/).pop()!;
}
