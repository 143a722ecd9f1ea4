/**
 * Whether a reply's header goes beside one that middleware has set, as CORS sets Vary, and not in its place.
 *
 * @example
 * if (isAdditive(name)) res.append(name, value)
 */
export const isAdditive = (name: string): boolean => name === 'set-cookie' || name === 'vary'
