export const toId = ({ id }: { id: string }): string => id

/** Equal for two lists of the same columns in the same order. */
export const keyOf = (columns: { id: string }[]): string => JSON.stringify(columns.map(toId))
