/** The items of a list in a URL, in lower case: `Asia, Europe` means what `asia,europe` does. */
export const readList = (text: string): string[] =>
  text.trim() ? text.split(',').map((item) => item.trim().toLowerCase()) : []
