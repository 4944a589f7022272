export const isSameList = (
  list: readonly unknown[],
  other: readonly unknown[] | undefined,
): boolean => list.length === other?.length && list.every((each, i) => Object.is(each, other[i]))
