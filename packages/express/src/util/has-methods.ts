export function hasMethods(object: unknown, ...names: string[]): boolean {
  return names.every((name) => typeof Object(object)[name] === 'function');
}
